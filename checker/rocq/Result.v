(** Checks that may fail, with a reason that names the place. *)
From Coq Require Import String List PArith.
Import ListNotations.

(** A place is a table and an index in it, such as lemma 3. The outermost comes first. *)
Inductive result (A : Type) :=
| Ok (a : A)
| Error (places : list (string * positive)) (reason : string).
Arguments Ok {A}.
Arguments Error {A}.

Notation "'reject' reason" := (Error [] reason%string) (at level 10, reason at level 0).
Notation "'require' test 'otherwise' reason ; rest" :=
  (if test then rest else Error [] reason%string)
  (at level 200, test at level 100, reason at level 0, right associativity).
Notation "'do' x <- first ; rest" :=
  (match first with Ok x => rest | Error places reason => Error places reason end)
  (at level 200, x pattern, first at level 100, right associativity).

(** From [H : check = Ok _], learns that the next test has passed, and calls that fact [Name]. *)
Ltac passed_next H Name :=
  match type of H with
  | match ?test with _ => _ end = _ => destruct test eqn:Name; try discriminate H
  end.

(** The same for all the tests that remain. These facts get no names that a proof may use. *)
Ltac passed H :=
  repeat (let Test := fresh in passed_next H Test);
  try match type of H with Ok _ = Ok _ => injection H as H; try subst end.

Section Each.
  Context {S A : Type} (table : string) (check : positive -> S -> A -> result S).

  (** Checks the items of a table in turn, from the index n on. Also returns the next index. *)
  Fixpoint each (n : positive) (s : S) (items : list A) : result (positive * S) :=
    match items with
    | [] => Ok (n, s)
    | a :: rest =>
        match check n s a with
        | Ok s' => each (Pos.succ n) s' rest
        | Error places reason => Error ((table, n) :: places) reason
        end
    end.

  (** The invariant may speak of the items so far. *)
  Lemma each_tracks (I : positive -> list A -> S -> Prop) :
    (forall n seen s a s', I n seen s -> check n s a = Ok s' -> I (Pos.succ n) (seen ++ [a]) s') ->
    forall items n seen s n' s', each n s items = Ok (n', s') -> I n seen s ->
      I n' (seen ++ items) s'.
  Proof.
    intros Step items. induction items as [|a rest IH]; simpl; intros n seen s n' s' H Before.
    - injection H as <- <-. now rewrite app_nil_r.
    - passed H. change (a :: rest) with ([a] ++ rest). rewrite app_assoc. eauto.
  Qed.

  Lemma each_keeps (I : positive -> S -> Prop) :
    (forall n s a s', I n s -> check n s a = Ok s' -> I (Pos.succ n) s') ->
    forall items n s n' s', each n s items = Ok (n', s') -> I n s -> I n' s'.
  Proof.
    intros Step items n s n' s'.
    apply (each_tracks (fun n _ => I n) (fun n _ => Step n) items n []).
  Qed.
End Each.
Arguments each {S A} table%string check n s items.

Fixpoint every (table : string) (check : positive -> result unit) (indexes : list positive) :=
  match indexes with
  | [] => Ok tt
  | i :: rest =>
      match check i with
      | Ok _ => every table check rest
      | Error places reason => Error ((table, i) :: places) reason
      end
  end.

Lemma every_passes table check indexes u i :
  every table check indexes = Ok u -> In i indexes -> check i = Ok tt.
Proof.
  induction indexes as [|j rest IH]; simpl; [easy|].
  destruct (check j) as [[]|] eqn:First; [|easy]. intros H [<-|]; auto.
Qed.
