(** The general definitions of Semantics.v say what a textbook does. Nothing here uses an axiom. *)
From Coq Require Import List String.
From Nestor Require Import Semantics Forcing.

(** Any set with any relations is a classical frame. *)
Definition kripke_frame (W : Type) (r : string -> W -> W -> Prop) : frame.
Proof.
  refine {| world := W; le := eq; R := r; fallible _ := False |}; intros; easy || congruence.
Defined.

Lemma kripke_frame_is_classical W r : frame_for Classical (kripke_frame W r).
Proof.
  split; [split|]; simpl; auto; [intros a w w' v <- Edge | intros a w v v' Edge <-]; eauto.
Qed.

Fixpoint kripke_forces (M : model) (w : world M) (A : formula) : Prop :=
  match A with
  | Atom p => V M w p
  | Falsum => False
  | And A B => kripke_forces M w A /\ kripke_forces M w B
  | Or A B => kripke_forces M w A \/ kripke_forces M w B
  | Implies A B => kripke_forces M w A -> kripke_forces M w B
  | Box a x A => forall v, neighbour M a x w v -> kripke_forces M v A
  | Diamond a x A => exists v, neighbour M a x w v /\ kripke_forces M v A
  end.

(** By induction on the formula. The only world above w is w. *)
Theorem classical_forcing (M : model) A : frame_for Classical M ->
  forall w, forces M w A <-> kripke_forces M w A.
Proof.
  intros [Tame Flat].
  induction A as [p| |A IHA B IHB|A IHA B IHB|A IHA B IHB|a x A IHA|a x A IHA]; intros w;
    rewrite ?local_diamond by easy; simpl; try setoid_rewrite <- IHA; rewrite <- ?IHB; try easy.
  - split; [apply Tame | easy].
  - split; [auto using le_reflexive | now intros Rule u <-%Flat].
  - split; [eauto using le_reflexive | intros All u v <-%Flat; apply All].
Qed.

Section Birelational.
  Variable M : Semantics.model.

  Definition general_frame : frame.
  Proof.
    refine {| world := Semantics.world M; le := Semantics.le M; R := Semantics.R M;
              fallible _ := False; le_reflexive := Semantics.le_reflexive M;
              le_transitive := Semantics.le_transitive M |}; easy.
  Defined.

  Definition general : model :=
    Model general_frame (Build_valuation general_frame (Semantics.V M) (Semantics.monotone M)
                           (fun _ _ => False_ind _)).
End Birelational.

Definition special (M : model) (Tame : birelational M) : Semantics.model :=
  Semantics.Build_model (world M) (le M) (R M) (V M) (le_reflexive M) (le_transitive M)
    (monotone M (V M)) (F1 M Tame) (F2 M Tame).

Section Special.
  Variables (M : model) (Tame : birelational M).

  (** By induction on the formula. Only the clauses of falsum and the diamond differ. *)
  Lemma birelational_forcing A : forall w, forces M w A <-> Semantics.forces (special M Tame) w A.
  Proof.
    induction A as [p| |A IHA B IHB|A IHA B IHB|A IHA B IHB|a x A IHA|a x A IHA]; intros w;
      rewrite ?local_diamond by easy; simpl; try setoid_rewrite IHA; try setoid_rewrite IHB;
      try reflexivity.
    split; [apply Tame | easy].
  Qed.
End Special.

(** Induction on a sequent, with the hypothesis for each of its nestings. *)
Lemma nested_induction (P : sequent -> Prop) :
  (forall ins outs nestings,
     (forall a x S, In (a, x, S) nestings -> P S) -> P (Sequent ins outs nestings)) ->
  forall S, P S.
Proof.
  intros Step. fix Nested 1. intros [ins outs nestings]. apply Step.
  induction nestings as [|[[b y] T] rest IH]; intros a x S; [intros []|].
  pose proof (Nested T) as First. intros [[= _ _ <-]|Later]; [exact First | exact (IH _ _ _ Later)].
Qed.

Lemma birelational_refutation M Tame S :
  forall w, refutes M w S <-> Semantics.refutes (special M Tame) w S.
Proof.
  induction S as [ins outs nestings IH] using nested_induction. intros w.
  split; [inversion 1 as [? ? ? _ Ins Outs Nested] | inversion 1 as [? ? ? Ins Outs Nested]];
    constructor; try apply Tame.
  1, 2, 4, 5: intros A; pose proof (birelational_forcing M Tame A w); firstorder.
  all: intros a x S Listed; destruct (Nested _ _ _ Listed) as (v & Near & Inner); exists v.
  all: split; [exact Near | now apply (IH _ _ _ Listed)].
Qed.

(** A model of either sort is one of the other, with the same forcing. *)
Theorem birelational_validity P : valid_in Birelational nil P <-> valid P.
Proof.
  split.
  - intros Valid M Meets Globals w Refutes.
    set (Tame := Build_birelational (general M) (fun _ Never => Never) (Semantics.F1 M)
                   (Semantics.F2 M)).
    assert (Forcing := birelational_forcing _ Tame).
    assert (Refutation := birelational_refutation _ Tame).
    destruct M. apply (Valid _ Tame Meets) with w; [easy | | now apply Refutation].
    intros A v Listed. now apply Forcing, Globals.
  - intros Valid M Tame Meets _ Globals w Refutes%(birelational_refutation M Tame).
    apply (Valid (special M Tame) Meets) with w; [|easy].
    intros A v Listed. now apply birelational_forcing, Globals.
Qed.
