(** Checks a whole proof: each lemma in turn, and then the derivation of the problem. *)
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Components Sequents
  Chains Rules.

Section Proofs.
  (** [base] is the problem. *)
  Variables (voc : vocabulary) (assumed axioms : set) (base : state).

  (** A step replaces the first of the open sequents by its premises. *)
  Definition take_step lib (_ : positive) (open : list state) (next : step) : result (list state) :=
    match open with
    | [] => reject "every branch is already closed"
    | s :: others =>
        do found <- premises voc assumed axioms lib s (component next) (applies next);
        Ok (found ++ others)
    end.

  Definition derive (lib : library) (s : state) (steps : list step) : result unit :=
    do (_, open) <- each "step" (take_step lib) 1 [s] steps;
    if open then Ok tt else reject "a branch is still open at the end".

  Fixpoint distinct (listed : list positive) (seen : set) : result set :=
    match listed with
    | [] => Ok seen
    | A :: rest =>
        require has (formula_at voc) A otherwise "there is no such formula";
        require negb (mem A seen) otherwise "a side lists a formula twice";
        distinct rest (insert A seen)
    end.

  Definition check_lemma (i : positive) (lib : library) (next : lemma) : result library :=
    let (s, w) := match anchor next with Some w => (base, w) | None => (blank, 1) end in
    require w <? fresh s otherwise "the problem has no such component";
    do ins <- distinct (inputs (statement next)) nothing;
    do outs <- distinct (outputs (statement next)) nothing;
    let claimed := assign w (union ins (on Input w s)) (union outs (on Output w s)) s in
    do _ <- derive lib claimed (derivation next);
    Ok (put i (statement next, anchor next) lib).

  Definition check_proof (lemmas : list lemma) (steps : list step) : result unit :=
    do (_, lib) <- each "lemma" check_lemma 1 no_entries lemmas;
    derive lib base steps.

  Variable M : model.
  Hypothesis Coherent : coherent voc (formula_at voc).
  Hypothesis Admits : admits voc assumed axioms M.

  Lemma derive_sound lib s steps u :
    all_true voc M base lib -> derive lib s steps = Ok u -> ~ refutable voc M base s.
  Proof.
    unfold derive. intros AllTrue H Refutable.
    destruct (each _ _ _ _ _) as [[n [|]]|] eqn:Each; try easy.
    apply each_keeps with (I := fun _ => Exists (refutable voc M base)) in Each; [easy | | auto].
    unfold take_step. intros k open next open' Before Step. passed Step.
    apply Exists_app. apply Exists_cons in Before as [First|]; [left | auto].
    eapply premises_sound; eauto.
  Qed.

  Lemma distinct_sound A : forall listed seen all,
    distinct listed seen = Ok all -> member A all -> In A listed \/ member A seen.
  Proof.
    intros listed.
    induction listed as [|B rest IH]; simpl; intros seen all H Member; passed H; [auto|].
    destruct (IH _ _ H Member) as [|[->|]%PositiveSet.add_spec]; auto.
  Qed.

  Lemma realizes_base f : fits voc M f base -> realizes voc M base f base.
  Proof. now split. Qed.

  (** Whatever refuted the statement would refute the sequent that its derivation starts from. *)
  Lemma check_lemma_sound i lib next lib' :
    all_true voc M base lib -> check_lemma i lib next = Ok lib' -> all_true voc M base lib'.
  Proof.
    unfold check_lemma. intros AllTrue H.
    destruct (match anchor next with Some _ => _ | None => _ end) as [s w] eqn:Start. passed H.
    assert (Refuted : forall f, realizes voc M base f s -> ~ on_sides voc M (f w) (statement next)).
    { intros f Realizes (_ & Ins & Outs). eapply derive_sound; eauto.
      exists f. apply realizes_assign; [easy|]. intros Less.
      split; intros A [New|Old]%PositiveSet.union_spec; try now apply (proj1 Realizes).
      all: eapply distinct_sound in New as [|[]%member_nothing]; [simpl; eauto | eassumption]. }
    intros j c anchored. rewrite find_put. destruct (j =? i); [intros [= <- <-] | apply AllTrue].
    destruct (anchor next); injection Start as <- <-.
    - intros f Fits. now apply Refuted, realizes_base.
    - intros v Sided. apply (Refuted (fun _ => v)); [|easy].
      split; [apply fits_blank, Sided | easy].
  Qed.

  Theorem check_proof_sound lemmas steps u f :
    check_proof lemmas steps = Ok u -> ~ fits voc M f base.
  Proof.
    unfold check_proof. intros H Fits. destruct (each _ _ _ _ _) as [[n lib]|] eqn:Each; [|easy].
    apply each_keeps with (I := fun _ => all_true voc M base) in Each.
    - apply (derive_sound _ _ _ _ Each H). exists f. now apply realizes_base.
    - intros. eapply check_lemma_sound; eauto.
    - intros i c anchored. now rewrite PositiveMap.gempty.
  Qed.
End Proofs.
