(** The checker, and its theorem. *)
From Nestor Require Import Semantics Certificate Result Tables Formulas Components Sequents Rules
  Proofs Models.

Inductive verdict := Valid (P : problem) | Invalid (P : problem).

Definition check (c : certificate) : result verdict :=
  do ms <- load_modalities (modalities c);
  do fs <- load_formulas ms (entries c);
  let voc := {| modality_at := ms; formula_at := fs |} in
  require forallb (all_exist voc) [assumptions c; inputs (root c); outputs (root c)]
    otherwise "the problem has a formula that is not in the table";
  do (size, cs) <- load_components voc (nested c);
  let P := {| logics := modalities c;
              globals := map' (formula_of voc) (assumptions c);
              goal := tree voc (root c) cs |} in
  match grounds c with
  | ByProof lemmas steps =>
      do _ <- check_proof voc (set_of (assumptions c)) (lay_out size (root c) cs) lemmas steps;
      Ok (Valid P)
  | ByModel worlds interpretation =>
      do _ <- check_model c voc cs size worlds interpretation;
      Ok (Invalid P)
  end.

Lemma tabulated_logics (M : model) ms listed : tabulates ms listed ->
  (forall a L, In (a, L) listed -> meets (R M a) L) ->
    forall m, meets (R M (name_of ms m)) (logic_of ms m).
Proof.
  intros Tabulates Meets m. unfold name_of, logic_of, lookup.
  destruct (find m ms) as [[a L]|] eqn:Found; [eapply Meets, only_listed; eauto | now split].
Qed.

(** The goal is refuted by a world for each component: a proof rules that out, a model gives it. *)
Theorem check_is_sound (c : certificate) :
  match check c with
  | Ok (Valid P) => valid P
  | Ok (Invalid P) => ~ valid P
  | Error _ _ => True
  end.
Proof.
  unfold check.
  destruct (load_modalities _) as [ms|] eqn:Tabulates;
    [apply load_modalities_sound in Tabulates | easy].
  destruct (load_formulas _ _) as [fs|] eqn:Coherent;
    [apply load_formulas_sound in Coherent | easy].
  set (voc := {| modality_at := ms; formula_at := fs |}). destruct (forallb _ _); [|easy].
  destruct (load_components _ _) as [[size cs]|] eqn:Numbered;
    [apply load_components_sound in Numbered | easy].
  rewrite map'_is_map. destruct (grounds c) as [lemmas steps | worlds interpretation].
  - destruct (check_proof _ _ _ _ _) eqn:Proved; [|easy].
    intros M Meets Globals w (Root & f & <- & Placed)%(refutes_tree _ _ size); [|easy].
    eapply (check_proof_sound voc _ _ M Coherent) with (f := f);
      [|exact Proved | now apply fits_lay_out].
    split; [now apply tabulated_logics with (modalities c)|].
    intros A w Listed%member_set_of. now apply Globals, in_map.
  - destruct (check_model _ _ _ _ _ _) eqn:Refuted; [|easy].
    apply check_model_sound in Refuted as (M & f & Meets & Globals & Root & Placed); trivial.
    intros Valid. apply (Valid M Meets) with (f 1).
    + intros F w (A & <- & Listed)%in_map_iff. auto.
    + apply (refutes_tree _ _ size); eauto.
Qed.

Corollary proved c P : check c = Ok (Valid P) -> valid P.
Proof. intros H. pose proof (check_is_sound c) as Sound. now rewrite H in Sound. Qed.

Corollary refuted c P : check c = Ok (Invalid P) -> ~ valid P.
Proof. intros H. pose proof (check_is_sound c) as Sound. now rewrite H in Sound. Qed.
