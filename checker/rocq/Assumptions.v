(** The build fails unless this prints the excluded middle, and nothing else. *)
From Nestor Require Import Checker.

Definition theorems := (check_is_sound, proved, refuted, proved_in, refuted_in).
Print Assumptions theorems.
