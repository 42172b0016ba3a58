(** Why a rule may move to a higher world: the whole tree can follow. *)
From Nestor Require Import Semantics Forcing Certificate Tables Formulas Components.

Section Lifting.
  Variables (voc : vocabulary) (M : model).

  (** The components below n form a forest, and f lays each nesting on its R. *)
  Definition embeds (f : positive -> world M) (nestings : table nesting) (n : positive) : Prop :=
    forall u how, u < n -> find u nestings = Some how -> parent how < u /\ hangs voc M f u how.

  Lemma embeds_leaf f nestings n v : embeds f nestings n ->
    (forall how, find n nestings = Some how -> parent how < n /\
       neighbour M (name_of voc (modality how)) (heading how) (f (parent how)) v) ->
    embeds (update f n v) nestings (Pos.succ n).
  Proof.
    intros Embeds Leaf u how Less Found. unfold hangs. destruct (Pos.eq_dec u n) as [->|Other].
    - destruct (Leaf _ Found). now rewrite update_same, update_below.
    - destruct (Embeds u how); [lia | easy|]. now rewrite !update_below by lia.
  Qed.

  (** By induction on the last leaf. If that is the one raised, its parent follows it; if not, it
      follows its parent. *)
  Theorem lifting f nestings n : birelational M -> embeds f nestings n ->
    forall w v, le M (f w) v ->
    exists g, embeds g nestings n /\ (w < n -> g w = v) /\ forall u, u < n -> le M (f u) (g u).
  Proof.
    intros Tame. induction n as [|n IH] using Pos.peano_ind; intros Embeds w v Up.
    { exists f. split; [easy | split; lia]. }
    assert (Rest : embeds f nestings n) by (intros u how Less; apply Embeds; lia).
    specialize (IH Rest).
    enough (exists g leaf, embeds (update g n leaf) nestings (Pos.succ n) /\ le M (f n) leaf /\
              (w = n -> leaf = v) /\ (w < n -> g w = v) /\ forall u, u < n -> le M (f u) (g u))
      as (g & leaf & Whole & Raised & AtLeaf & Below & Higher).
    { exists (update g n leaf). split; [easy|]. unfold update. split.
      - intros Less. destruct (Pos.eqb_spec w n); [auto | apply Below; lia].
      - intros u Less. destruct (Pos.eqb_spec u n) as [->|]; [easy | apply Higher; lia]. }
    destruct (find n nestings) as [how|] eqn:Found.
    - destruct (Embeds n how) as [Less Near]; [lia | easy|].
      destruct (Pos.eq_dec w n) as [->|Other].
      + destruct (parent_follows _ _ _ _ _ _ Tame Up Near) as (p & Near' & Up').
        destruct (IH _ _ Up') as (g & Embedded & Moved & Higher). exists g, v.
        split; [|intuition lia]. apply embeds_leaf; [easy|].
        rewrite Found. intros ? [= <-]. now rewrite Moved.
      + destruct (IH _ _ Up) as (g & Embedded & Moved & Higher).
        destruct (neighbour_follows _ _ _ _ _ _ Tame (Higher _ Less) Near)
          as (leaf & Near' & Up').
        exists g, leaf. split; [|tauto]. apply embeds_leaf; [easy|]. rewrite Found.
        now intros ? [= <-].
    - destruct (IH _ _ Up) as (g & Embedded & Moved & Higher).
      exists g, (if w =? n then v else f n).
      split; [apply embeds_leaf; [easy | congruence]|].
      destruct (Pos.eqb_spec w n) as [->|]; intuition auto using le_reflexive.
  Qed.
End Lifting.
