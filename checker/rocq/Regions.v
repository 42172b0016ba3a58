(** Sets of worlds, as tries in which a part that is all true or all false is one leaf. What a
    region says of an index that is no world means nothing, and is chosen to make it small. *)
From Nestor Require Import Tables.

Inductive region := Const (b : bool) | Split (even : region) (one : bool) (odd : region).

Fixpoint within (t : region) (i : positive) : bool :=
  match t, i with
  | Const b, _ | Split _ b _, 1 => b
  | Split l _ _, j~0 => within l j
  | Split _ _ r, j~1 => within r j
  end.

Definition join (l : region) (b : bool) (r : region) : region :=
  match l, b, r with
  | Const false, false, Const false | Const true, true, Const true => l
  | _, _, _ => Split l b r
  end.

Lemma within_join l b r i : within (join l b r) i = within (Split l b r) i.
Proof. now destruct l as [[]|], b, r as [[]|], i. Qed.

Fixpoint flip (t : region) : region :=
  match t with
  | Const true => Const false
  | Const false => Const true
  | Split l b r => Split (flip l) (negb b) (flip r)
  end.

Fixpoint both (s t : region) : region :=
  match s, t with
  | Const false, _ | _, Const true => s
  | Const true, _ | _, Const false => t
  | Split l b r, Split l' b' r' => join (both l l') (b && b') (both r r')
  end.

Fixpoint either (s t : region) : region :=
  match s, t with
  | Const true, _ | _, Const false => s
  | Const false, _ | _, Const true => t
  | Split l b r, Split l' b' r' => join (either l l') (b || b') (either r r')
  end.

Fixpoint extend (i : positive) (t : region) : region :=
  let '(l, b, r) := match t with Const b => (t, b, t) | Split l b r => (l, b, r) end in
  match i with
  | 1 => join l true r
  | j~0 => join (extend j l) b r
  | j~1 => join l b (extend j r)
  end.

Notation covers t i := (within t i = true).

Lemma covers_flip t : forall i, covers (flip t) i <-> ~ covers t i.
Proof. induction t as [[]|l IHl [] r IHr]; intros [j|j|]; simpl; auto; intuition congruence. Qed.

Lemma covers_both s : forall t i, covers (both s t) i <-> covers s i /\ covers t i.
Proof.
  induction s as [[]|l IHl b r IHr]; intros [[]|l' b' r'] i; cbn [both]; rewrite ?within_join;
    destruct i; simpl; auto using andb_true_iff; intuition congruence.
Qed.

Lemma covers_either s : forall t i, covers (either s t) i <-> covers s i \/ covers t i.
Proof.
  induction s as [[]|l IHl b r IHr]; intros [[]|l' b' r'] i; cbn [either]; rewrite ?within_join;
    destruct i; simpl; auto using orb_true_iff; intuition congruence.
Qed.

Lemma covers_extend j : forall t i, covers (extend j t) i <-> i = j \/ covers t i.
Proof.
  induction j as [j IH|j IH|]; intros [b|l b r] i; cbn [extend]; rewrite within_join;
    destruct i; cbn [within]; rewrite ?IH; simpl; intuition congruence.
Qed.

(** The worlds whose entry passes the test. [spare] is for what lies outside [worlds]. *)
Fixpoint passing {A} (test : A -> bool) (spare : bool) (worlds : set) (t : table A) : region :=
  match worlds, t with
  | PositiveSet.Leaf, _ => if spare then Const true else Const false
  | _, PositiveMap.Leaf _ => Const false
  | PositiveSet.Node wl _ wr, PositiveMap.Node l a r =>
      let b := match a with Some a => test a | None => false end in
      join (passing test b wl l) b (passing test b wr r)
  end.

Lemma within_passing {A} (test : A -> bool) d : test d = false -> forall worlds spare t i,
  member i worlds -> within (passing test spare worlds t) i = test (lookup d t i).
Proof.
  intros Default worlds. unfold member, lookup.
  induction worlds as [|wl IHl here wr IHr]; intros spare t i Member; [now destruct i|].
  destruct t as [|l a r]; [now destruct i|]. cbn [passing]. rewrite within_join.
  destruct i; simpl; auto. now destruct a.
Qed.

Fixpoint restrict (worlds : set) (t : region) : set :=
  match worlds, t with
  | PositiveSet.Leaf, _ | _, Const false => nothing
  | _, Const true => worlds
  | PositiveSet.Node wl here wr, Split l b r =>
    PositiveSet.node (restrict wl l) (here && b) (restrict wr r)
  end.

Lemma member_restrict worlds : forall t i, member i (restrict worlds t) <->
  member i worlds /\ covers t i.
Proof.
  unfold member. induction worlds as [|wl IHl here wr IHr]; intros [[]|l b r] i; cbn [restrict];
    rewrite ?PositiveSet.mem_node; destruct i; simpl; auto using andb_true_iff;
      intuition congruence.
Qed.

#[global] Hint Rewrite covers_flip covers_both covers_either covers_extend member_restrict : sets.
