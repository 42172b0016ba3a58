(** The checker as OCaml. Only Rocq's standard maps are used: for booleans, lists, pairs, options
    and characters. Numbers and tables stay the inductive types that the proofs are about. *)
From Coq Require Import ExtrOcamlBasic ExtrOcamlString.
From Nestor Require Import Checker.

Set Warnings "-extraction-opaque-accessed".
Extraction "verified.ml" check.
