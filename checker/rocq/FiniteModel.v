(** The model, in the sense of Semantics.v, that a well-formed structure stands for. *)
From Coq Require Import Relations.
From Nestor Require Import Semantics Certificate Tables Formulas Graphs Paths Conditions.

Section FiniteModel.
  Context {voc : vocabulary} {s : structure}.
  Hypothesis Good : well_formed voc s.

  Definition point := {w | is_point s w}.
  Definition index : point -> positive := @proj1_sig _ _.

  Definition related (a : string) (w v : point) : Prop :=
    exists m L, find m (modality_at voc) = Some (a, L) /\
      ends (edge s m) (path_of L) (index w) (index v).

  Definition has_atom (w : point) (p : string) : Prop :=
    exists A, entry_at voc A = Some (EAtom p) /\ member A (lookup nothing (atoms_at s) (index w)).

  Lemma path_follows m a L p (w w' v : point) : find m (modality_at voc) = Some (a, L) ->
    below s (index w) (index w') -> ends (edge s m) p (index w) (index v) ->
    exists v' : point, ends (edge s m) p (index w') (index v') /\ below s (index v) (index v').
  Proof.
    intros Frame%Good Up Path.
    destruct (ends_confluent _ _ (edges_confluent _ _ _ Frame) _ _ _ _ Up Path)
      as (v' & ? & Higher).
    now exists (exist _ v' (above_is_point _ _ _ _ Good Higher (proj2_sig v))).
  Qed.

  (** F1 is [path_follows] for the path of the logic, and F2 is the same for its reverse. *)
  Definition finite_model : model.
  Proof.
    refine {| world := point; le w u := below s (index w) (index u); R := related; V := has_atom |}.
    - intros w. apply rt_refl.
    - intros w u v. apply rt_trans.
    - intros w u p Up (A & Entry & Listed). exists A. eauto using atoms_persist.
    - intros a w w' v Up (m & L & Found & Path).
      destruct (path_follows _ _ _ _ _ _ _ Found Up Path) as (v' & ? & ?). unfold related. eauto 6.
    - intros a w v v' (m & L & Found & Path%ends_reverse) Up.
      destruct (path_follows _ _ _ _ _ _ _ Found Up Path) as (w' & Back & ?).
      rewrite ends_reverse in Back. unfold related. eauto 6.
  Defined.

  Context {listed_logics : list (string * logic)}.
  Hypothesis Tabulates : tabulates voc listed_logics.

  Lemma related_by m a L w v : find m (modality_at voc) = Some (a, L) ->
    related a w v <-> ends (edge s m) (path_of L) (index w) (index v).
  Proof.
    intros Found. split; [intros (m' & L' & Found' & Path) | now exists m, L].
    destruct (names_differ _ _ Tabulates _ _ _ _ _ Found Found'). congruence.
  Qed.

  (** T, D and B carry over from the listed edges, while 4 and 5 hold by the shape of the path. *)
  Theorem finite_model_meets a L : In (a, L) listed_logics -> meets (R finite_model a) L.
  Proof.
    intros [m Found]%(all_listed _ _ Tabulates).
    destruct (frames_good _ _ Good _ _ _ Found) as [Within T D B _].
    split; simpl; intros Has w; setoid_rewrite (related_by m a L _ _ Found).
    - apply has_listed, (T Has), (proj2_sig w).
    - destruct (D Has _ (proj2_sig w)) as [v Edge]. exists (exist _ v (proj2 (Within _ _ Edge))).
      now apply has_listed.
    - intros v. apply keeps_symmetry. auto.
    - intros u v. now apply closed_under_4.
    - intros u v. now apply closed_under_5.
  Qed.
End FiniteModel.
