(** Sets and maps of indexes. They are binary tries, so no recursion is deeper than an index is
    long. Functions on lists are tail-recursive, here and throughout the checker. *)
From Coq Require Export Bool String List PArith Lia FMapPositive MSetPositive.
Export ListNotations.
#[global] Open Scope list_scope.
#[global] Open Scope positive_scope.

Notation table := PositiveMap.t.
Notation no_entries := (PositiveMap.empty _).
Notation find := PositiveMap.find.
Notation put := PositiveMap.add.
Notation set := PositiveSet.t.
Notation nothing := PositiveSet.empty.
Notation member := PositiveSet.In.
Notation mem := PositiveSet.mem.
Notation insert := PositiveSet.add.
Notation union := PositiveSet.union.

Create HintDb sets.
#[global] Hint Rewrite PositiveSet.add_spec : sets.

Lemma member_nothing i : member i nothing <-> False.
Proof. split; [apply PositiveSet.empty_spec | easy]. Qed.

Lemma find_put {A} i j (a : A) t : find i (put j a t) = if i =? j then Some a else find i t.
Proof.
  destruct (Pos.eqb_spec i j) as [->|]; [apply PositiveMap.gss | now apply PositiveMap.gso].
Qed.

Definition lookup {A} (default : A) (t : table A) (i : positive) : A :=
  match find i t with Some a => a | None => default end.

Lemma lookup_put {A} (d a : A) t i j : lookup d (put j a t) i = if i =? j then a else lookup d t i.
Proof. unfold lookup. rewrite find_put. now destruct (i =? j). Qed.

Lemma lookup_empty {A} (d : A) i : lookup d no_entries i = d.
Proof. unfold lookup. now rewrite PositiveMap.gempty. Qed.

Definition indexes {A} (t : table A) : list positive := PositiveMap.fold (fun i _ => cons i) t [].

Lemma in_indexes {A} (t : table A) i a : find i t = Some a -> In i (indexes t).
Proof.
  unfold indexes. rewrite PositiveMap.fold_1. intros Listed%PositiveMap.elements_correct.
  induction (PositiveMap.elements t) as [|last items IH] using rev_ind; [easy|].
  rewrite fold_left_app. simpl. apply in_app_iff in Listed as [|[->|[]]]; auto.
Qed.

Definition row {A} : table (list A) -> positive -> list A := lookup [].
Definition push {A} (i : positive) (a : A) (t : table (list A)) := put i (a :: row t i) t.

Lemma in_push {A} (a b : A) i j t : In a (row (push j b t) i) <-> i = j /\ a = b \/ In a (row t i).
Proof.
  unfold push, row. rewrite lookup_put. destruct (Pos.eqb_spec i j) as [->|]; simpl; intuition.
Qed.

Lemma in_elements a s : In a (PositiveSet.elements s) <-> member a s.
Proof.
  rewrite <- PositiveSet.elements_spec1, SetoidList.InA_alt.
  split; [now exists a | now intros (b & -> & ?)].
Qed.

Definition set_of (items : list positive) : set := fold_left (fun s i => insert i s) items nothing.

Lemma member_set_of i items : member i (set_of items) <-> In i items.
Proof.
  unfold set_of. induction items as [|j items IH] using rev_ind; [apply member_nothing|].
  rewrite fold_left_app, in_app_iff. simpl. rewrite PositiveSet.add_spec. intuition.
Qed.
#[global] Hint Rewrite member_nothing member_set_of : sets.

Definition map' {A B} (f : A -> B) (items : list A) : list B :=
  rev' (fold_left (fun done a => f a :: done) items []).

Lemma map'_is_map {A B} (f : A -> B) items : map' f items = map f items.
Proof.
  unfold map', rev'. rewrite <- rev_alt. induction items as [|a items IH] using rev_ind; [easy|].
  rewrite fold_left_app, map_app. simpl. now rewrite IH.
Qed.

(** A function that differs from f at one index. *)
Definition update {A} (f : positive -> A) (i : positive) (a : A) j := if j =? i then a else f j.

Lemma update_same {A} (f : positive -> A) i a : update f i a i = a.
Proof. unfold update. now rewrite Pos.eqb_refl. Qed.

Lemma update_below {A} (f : positive -> A) i a j : j < i -> update f i a j = f j.
Proof. unfold update. destruct (Pos.eqb_spec j i); [lia | easy]. Qed.

Section Loop.
  Context {S : Type} (is_done : S -> bool) (next : S -> S).

  Fixpoint doubling (depth : nat) (s : S) : S :=
    if is_done s then s else
    match depth with O => next s | Datatypes.S d => doubling d (doubling d s) end.

  (** Takes steps until it is done, or has taken 2^64. *)
  Definition loop : S -> S := doubling 64.

  Lemma loop_keeps (I : S -> Prop) : (forall s, I s -> I (next s)) -> forall s, I s -> I (loop s).
  Proof.
    intros Step. unfold loop. generalize 64%nat as depth. intros depth.
    induction depth; simpl; intros s Before; destruct (is_done s); auto.
  Qed.
End Loop.
Arguments loop : simpl never.

Definition is_nil {A} (items : list A) : bool := if items then true else false.

Lemma index_induction (P : positive -> Prop) :
  (forall i, (forall j, j < i -> P j) -> P i) -> forall i, P i.
Proof.
  intros Step i. apply Step. induction i as [|i IH] using Pos.peano_ind; intros j Less; [lia|].
  apply Step. intros k Lesser. apply IH. lia.
Qed.
