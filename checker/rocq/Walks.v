(** The walks along which a box or a diamond reaches another component. *)
From Nestor Require Import Semantics Tables.

Section Walks.
  Variables (L : logic) (forward : positive -> positive -> bool).

  (** The moves after the first, from y. Under 5 they may go backward, but for the last. *)
  Fixpoint goes_on (y : positive) (via : list positive) (u : positive) : bool :=
    match via with
    | [] => forward y u
    | z :: rest => if forward y z || has_5 L && forward z y then goes_on z rest u else false
    end.

  Definition reaches (w : positive) (via : list positive) (u : positive) : bool :=
    match via with
    | [] => forward w u
    | y :: rest => (has_4 L && forward w y || has_5 L && forward y w) && goes_on y rest u
    end.

  Context {W : Type} (r : W -> W -> Prop) (f : positive -> W).
  Hypothesis Meets : meets r L.
  Hypothesis forward_sound : forall w u, forward w u = true -> r (f w) (f u).

  (** All along the walk, w sees whatever the current world sees. *)
  Lemma goes_on_sound w u : has_4 L = true \/ has_5 L = true /\ r w w -> forall via y,
    (forall z, r (f y) z -> r w z) -> goes_on y via u = true -> r w (f u).
  Proof.
    destruct Meets as [_ _ _ Four Five]. intros Start via.
    induction via as [|z rest IH]; simpl; intros y Sees H; [auto|].
    destruct (_ || _) eqn:Move; [|easy]. apply (IH z); [|easy]. intros next Step.
    apply orb_prop in Move as [Move%forward_sound%Sees | [Has Move%forward_sound]%andb_prop].
    - destruct Start as [Has | [Has Loop]]; [now apply Four with (f z)|].
      apply (Five Has (f z)); [now apply Five with w | easy].
    - apply Sees. now apply Five with (f z).
  Qed.

  Theorem reaches_sound w via u : reaches w via u = true -> r (f w) (f u).
  Proof.
    destruct via as [|y rest]; simpl; [auto|]. intros [First Rest]%andb_prop. revert Rest.
    apply orb_prop in First
      as [[Has Move%forward_sound]%andb_prop | [Has Move%forward_sound]%andb_prop];
      apply goes_on_sound; destruct Meets; eauto.
  Qed.
End Walks.
