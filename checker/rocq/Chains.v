(** The rule LEMMA: a chain of lemmas, applied at one component. *)
From Coq Require Import Classical_Prop.
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Components Sequents.

(** The statements and anchors of the lemmas proved so far. *)
Definition library := table (sides * option positive).

Fixpoint lacking (present : set) (wanted found : list positive) : list positive :=
  match wanted with
  | [] => found
  | A :: rest => lacking present rest (if mem A present then found else A :: found)
  end.

Definition may_apply (s : state) (w : positive) (anchored : option positive) : bool :=
  match anchored with Some c => intact s && (c =? w) | None => true end.

(** Returns the premises. [ins] and [outs] are the sides of w, as the earlier lemmas left them. *)
Fixpoint follow (lib : library) s w (ins outs : set) (chain : list positive) :
  result (list state) :=
  match chain with
  | [] => Ok [assign w ins outs s]
  | i :: rest =>
      match find i lib with
      | None => reject "there is no such earlier lemma"
      | Some (c, anchored) =>
          require may_apply s w anchored otherwise "an anchored lemma does not apply here";
          match lacking ins (inputs c) [], lacking outs (outputs c) [] with
          | [], [] => if rest then Ok [] else reject "the branch is closed before the last lemma"
          | [A], [] => follow lib s w ins (insert A outs) rest
          | [], [A] => follow lib s w (insert A ins) outs rest
          | _, _ => reject "the component lacks two formulas of a lemma"
          end
      end
  end.

Lemma lacking_spec present A : forall wanted found,
  In A wanted \/ In A found -> member A present \/ In A (lacking present wanted found).
Proof.
  intros wanted. induction wanted as [|B rest IH]; simpl; intros found; [tauto|].
  destruct (mem B present) eqn:Present; intros [[->|]|]; auto; apply IH; simpl; auto.
Qed.

Section Soundness.
  Variables (voc : vocabulary) (M : model) (base : state).

  Definition is_true (c : sides) (anchored : option positive) : Prop :=
    match anchored with
    | None => forall w, ~ on_sides voc M w c
    | Some w => forall f, fits voc M f base -> ~ on_sides voc M (f w) c
    end.

  Definition all_true (lib : library) : Prop :=
    forall i c anchored, find i lib = Some (c, anchored) -> is_true c anchored.

  (** A true lemma is not refuted at w, so w lacks one of its formulas, which then stands on the
      other side. *)
  Lemma follow_sound lib f s w : all_true lib -> realizes voc M base f s -> w < fresh s ->
    forall chain ins outs premises, follow lib s w ins outs chain = Ok premises ->
    all_stand voc M Input (f w) ins -> all_stand voc M Output (f w) outs ->
    Exists (refutable voc M base) premises.
  Proof.
    intros AllTrue Realizes Less chain. induction chain as [|i rest IH]; simpl;
      intros ins outs premises H Ins Outs.
    { passed H. left. exists f. now apply realizes_assign. }
    destruct (find i lib) as [[c anchored]|] eqn:Found; [apply AllTrue in Found | easy].
    destruct (may_apply s w anchored) eqn:Applies; [|easy].
    assert (Refuted : ~ on_sides voc M (f w) c).
    { destruct anchored; [|apply Found]. apply andb_prop in Applies as [Intact ->%Pos.eqb_eq].
      now apply Found, Realizes. }
    assert (Missing : ~ (Forall (stands voc M Input (f w)) (lacking ins (inputs c) []) /\
                         Forall (stands voc M Output (f w)) (lacking outs (outputs c) []))).
    { rewrite !Forall_forall. intros [Left Right]. apply Refuted.
      split; [apply (fits_infallible _ _ _ _ _ (proj1 Realizes) Less) | split; intros A Listed].
      - destruct (lacking_spec ins A (inputs c) []); [auto | now apply Ins | now apply Left].
      - destruct (lacking_spec outs A (outputs c) []); [auto | now apply Outs | now apply Right]. }
    passed H.
    - destruct Missing. auto.
    - apply (IH _ _ _ H); [apply insert_stands|]; trivial. apply NNPP. auto.
    - apply (IH _ _ _ H); [|apply insert_stands]; trivial. intros Holds. auto.
  Qed.
End Soundness.
