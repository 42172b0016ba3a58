(** The up-sets of a finite order, as the leaves of a tree of choices. A world that is put inside
    takes along all above it, and one that is put outside all below. So no branch is in vain. *)
From Coq Require Import NArith.
From Nestor Require Import Tables Regions Graphs.

(** A world that is not [pending] is inside or outside. *)
Record choice := Choice { pending : list positive; inside : region; outside : region }.

Inductive node := Leaf (up_set : region) | Fork (taken left_out : choice).

Section UpSets.
  Variables (points : list positive) (up : graph).

  Definition spread (next : table (list positive)) (w : positive) (seen : region) : region :=
    fst (explore points next (fun _ => false) (extend w seen, [w])).

  Fixpoint decide (worlds : list positive) (ins outs : region) : node :=
    match worlds with
    | [] => Leaf ins
    | w :: rest =>
        if within ins w || within outs w then decide rest ins outs
        else Fork (Choice rest (spread (after up) w ins) outs)
                  (Choice rest ins (spread (before up) w outs))
    end.

  Definition choose (c : choice) : node := decide (pending c) (inside c) (outside c).

  (** The choice among the up-sets that contain [least]. *)
  Definition any_above (least : region) : choice := Choice points least (Const false).

  (** Whether it meets n undecided worlds, none above another. They make 2^n up-sets. *)
  Fixpoint is_wide (n : nat) (c : choice) : bool :=
    match n, choose c with
    | O, _ => true
    | S _, Leaf _ => false
    | S n, Fork taken left_out =>
        is_wide n (Choice (pending taken) (inside taken) (outside left_out))
    end.

  (** Their number, or one over [most]. The width often shows at once that there are more. *)
  Definition count_up_sets (least : region) (most : N) : N :=
    let is_too_wide worlds :=
      is_wide (N.to_nat (N.size most)) (Choice worlds least (Const false)) in
    let next '(choices, count) :=
      match choices with
      | [] => (choices, count)
      | c :: rest =>
          match choose c with
          | Leaf _ => (rest, count)
          | Fork taken left_out => (taken :: left_out :: rest, N.succ count)
          end
      end in
    let is_done '(choices, count) := is_nil choices || (most <? count)%N in
    if is_too_wide points || is_too_wide (rev' points) then N.succ most
    else snd (loop is_done next ([any_above least], 1%N)).

  (** The search reaches only what the closed set P has, and forgets nothing. *)
  Lemma spread_within (P : positive -> Prop) next w seen :
    (forall a b, P a -> In b (row next a) -> P b) -> P w ->
    forall a, (covers (extend w seen) a -> covers (spread next w seen) a) /\
              (covers (spread next w seen) a -> covers seen a \/ P a).
  Proof.
    intros Closed Start a. unfold spread.
    set (good (progress : region * list positive) := Forall P (snd progress) /\
      (covers (extend w seen) a -> covers (fst progress) a) /\
      (covers (fst progress) a -> covers seen a \/ P a)).
    assert (Visits : forall due, Forall P due ->
              forall progress, good progress -> good (fold_left visit due progress)).
    { induction 1 as [|b due Due _ IH]; [easy|]. intros [now_seen todo] Before. apply IH. simpl.
      destruct (within now_seen b); [easy|]. unfold good in *. simpl in *.
      rewrite (covers_extend b). intuition (subst; auto). }
    enough (Explores : forall fuel progress,
              good progress -> good (explore fuel next (fun _ => false) progress)).
    { apply Explores. unfold good. simpl. rewrite covers_extend. intuition (subst; auto). }
    intros fuel. induction fuel as [|x fuel IH]; intros [now_seen [|b todo]] Before; try easy.
    destruct Before as [[First Rest]%Forall_cons_iff Seen]. apply IH, Visits; [|now split].
    apply Forall_forall. eauto.
  Qed.

  Variable U : positive -> Prop.
  Hypothesis Decides : forall w, U w \/ ~ U w.
  Hypothesis Upward : forall a b, U a -> In b (row (after up) a) -> U b.
  Hypothesis Downward : forall a b, ~ U a -> In b (row (before up) a) -> ~ U b.

  (** That U is still among the leaves below the choice. *)
  Definition allows (c : choice) : Prop := forall w,
    (covers (inside c) w -> U w) /\ (covers (outside c) w -> ~ U w) /\
    (In w points -> U w -> In w (pending c) \/ covers (inside c) w).

  (** Whether U has the first undecided world picks the branch. *)
  Theorem choose_allows c : allows c ->
    match choose c with
    | Leaf found => forall w, In w points -> covers found w <-> U w
    | Fork taken left_out => allows taken \/ allows left_out
    end.
  Proof.
    destruct c as [worlds ins outs]. unfold choose, allows. simpl.
    induction worlds as [|v rest IH]; simpl; intros Allows.
    { intros w. specialize (Allows w). tauto. }
    destruct (_ || _) eqn:Decided.
    { apply IH. intros w. specialize (Allows w). apply orb_prop in Decided.
      intuition (subst; tauto). }
    destruct (Decides v) as [Has|Lacks]; [left | right]; intros w; specialize (Allows w); simpl.
    - pose proof (spread_within U _ v ins Upward Has w) as Spread. rewrite covers_extend in Spread.
      intuition (subst; tauto).
    - pose proof (spread_within (fun a => ~ U a) _ v outs Downward Lacks w).
      intuition (subst; tauto).
  Qed.
End UpSets.
