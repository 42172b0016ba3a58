(** The rules. Whatever refutes a conclusion yields a refutation of one of its premises. *)
From Coq Require Import Classical_Prop.
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Instances Sequents
  Chains.

Section Rules.
  Variables (voc : vocabulary) (assumed axioms : set) (lib : library).

  Definition principal (i : side) (w A : positive) (s : state) : result entry :=
    require mem A (on i w s) otherwise "the component lacks the principal formula";
    match entry_at voc A with Some e => Ok e | None => reject "there is no such formula" end.

  Definition opening (how : nesting) (u : positive) (s : state) : result state :=
    require u =? fresh s otherwise "the target is not the fresh component";
    Ok (open how s).

  Let wrong_kind : result (list state) := reject "the principal formula is of another kind".

  Definition is_rule_of (K : semantics) (r : rule) : bool :=
    match r with
    | BoxLeft _ _ _ | BoxRight _ _ | DiamondLeft _ _ | DiamondRight _ _ _ | Serial _ _ =>
        negb (is_constructive K)
    | BoxK _ _ | DiamondK _ _ _ => is_constructive K
    | _ => true
    end.

  (** Adds the body of each of these inputs of w to the root of [premise]. *)
  Fixpoint unbox (s : state) (w m : positive) x (boxes : list positive) (premise : state) :=
    match boxes with
    | [] => Ok premise
    | A :: rest =>
        do e <- principal Input w A s;
        match e with
        | EBox n y B =>
            require (m =? n) && same_direction x y otherwise "a modal input has another modality";
            unbox s w m x rest (add Input 1 B premise)
        | _ => reject "a modal input is not a box"
        end
    end.

  Definition premises (s : state) (w : positive) (r : rule) : result (list state) :=
    require w <? fresh s otherwise "there is no such component";
    require is_rule_of (semantics_of voc) r otherwise "the semantics has no such rule";
    match r with
    | Id A =>
        require mem A (on Input w s) && mem A (on Output w s)
          otherwise "the formula is not on both sides";
        Ok []
    | FalsumLeft A =>
        do e <- principal Input w A s;
        match e with EFalsum => Ok [] | _ => wrong_kind end
    | AndLeft A =>
        do e <- principal Input w A s;
        match e with EAnd B C => Ok [add Input w C (add Input w B s)] | _ => wrong_kind end
    | AndRight A =>
        do e <- principal Output w A s;
        match e with EAnd B C => Ok [add Output w B s; add Output w C s] | _ => wrong_kind end
    | OrLeft A =>
        do e <- principal Input w A s;
        match e with EOr B C => Ok [add Input w B s; add Input w C s] | _ => wrong_kind end
    | OrRight A =>
        do e <- principal Output w A s;
        match e with EOr B C => Ok [add Output w C (add Output w B s)] | _ => wrong_kind end
    | ImpliesLeft A =>
        do e <- principal Input w A s;
        match e with EImplies B C => Ok [add Output w B s; add Input w C s] | _ => wrong_kind end
    | ImpliesRight A =>
        do e <- principal Output w A s;
        match e with
        | EImplies B C => Ok [add Output w C (add Input w B (ascend (semantics_of voc) s))]
        | _ => wrong_kind
        end
    | BoxLeft A via u =>
        do e <- principal Input w A s;
        match e with
        | EBox m x B =>
            require walks voc s m x w via u otherwise "the walk does not reach the target";
            Ok [add Input u B s]
        | _ => wrong_kind
        end
    | BoxRight A u =>
        do e <- principal Output w A s;
        match e with
        | EBox m x B =>
            do s' <- opening (Nesting w m x) u (ascend (semantics_of voc) s);
            Ok [add Output u B s']
        | _ => wrong_kind
        end
    | DiamondLeft A u =>
        do e <- principal Input w A s;
        match e with
        | EDiamond m x B => do s' <- opening (Nesting w m x) u s; Ok [add Input u B s']
        | _ => wrong_kind
        end
    | DiamondRight A via u =>
        do e <- principal Output w A s;
        match e with
        | EDiamond m x B =>
            require walks voc s m x w via u otherwise "the walk does not reach the target";
            Ok [add Output u B s]
        | _ => wrong_kind
        end
    | Serial m u =>
        require has_D (logic_of voc m) otherwise "the modality's logic lacks D";
        do s' <- opening (Nesting w m Forward) u s; Ok [s']
    | Global A =>
        require mem A assumed otherwise "the formula is not a global assumption";
        Ok [add Input w A s]
    | Cut A =>
        require has (formula_at voc) A otherwise "there is no such formula";
        Ok [add Output w A s; add Input w A s]
    | Lemmas chain => follow lib s w (on Input w s) (on Output w s) chain
    | AxiomInstance A schema =>
        require mem schema axioms otherwise "the schema is not an axiom";
        require is_instance voc schema A otherwise "the formula is not an instance of the schema";
        Ok [add Input w A s]
    | BoxK A boxes =>
        do e <- principal Output w A s;
        match e with
        | EBox m x B => do s' <- unbox s w m x boxes (add Output 1 B blank); Ok [s']
        | _ => wrong_kind
        end
    | DiamondK A diamond boxes =>
        do e <- principal Output w A s;
        do e' <- principal Input w diamond s;
        match e, e' with
        | EDiamond m x B, EDiamond n y C =>
            require (m =? n) && same_direction x y otherwise "a modal input has another modality";
            do s' <- unbox s w m x boxes (add Input 1 C (add Output 1 B blank)); Ok [s']
        | EDiamond _ _ _, _ => reject "the first modal input is not a diamond"
        | _, _ => wrong_kind
        end
    end.

  (** The models that count. *)
  Record admits (M : model) : Prop := {
    admits_frame : frame_for (semantics_of voc) M;
    admits_explosion : forall A w, fallible M w -> forces M w (formula_of voc A);
    admits_axioms : forall A, member A axioms -> validates M (formula_of voc A);
    admits_logics : forall m, meets (R M (name_of voc m)) (logic_of voc m);
    admits_globals : forall A w, member A assumed -> forces M w (formula_of voc A)
  }.

  Variables (M : model) (base : state).
  Hypothesis Coherent : coherent voc (formula_at voc).
  Hypothesis Admits : admits M.
  Hypothesis AllTrue : all_true voc M base lib.

  Notation realizes := (realizes voc M base).
  Notation refutable := (refutable voc M base).
  Notation "w |= A" := (forces M w (formula_of voc A)) (at level 70).

  Lemma principal_stands f s i w A e : realizes f s -> w < fresh s -> principal i w A s = Ok e ->
    let holds := forces M (f w) (unfolded voc (formula_at voc) e) in if i then holds else ~ holds.
  Proof.
    unfold principal. intros [[_ Stand _] _] Less H. passed_next H Member. passed H.
    rewrite <- (entry_unfolds voc A) by easy. apply (Stand _ _ Less) in Member. now destruct i.
  Qed.

  Lemma refutable_opening f s w m x v u s' : birelational M -> realizes f s -> w < fresh s ->
    opening (Nesting w m x) u s = Ok s' -> neighbour M (name_of voc m) x (f w) v -> refutable s'.
  Proof.
    unfold opening. intros Tame Realizes Less H Near. passed H.
    exists (update f (fresh s) v). now apply realizes_open.
  Qed.

  Lemma refutable_child f s w m x v i u B s' : birelational M -> realizes f s -> w < fresh s ->
    opening (Nesting w m x) u s = Ok s' -> neighbour M (name_of voc m) x (f w) v ->
    stands voc M i v B -> refutable (add i u B s').
  Proof.
    unfold opening. intros Tame Realizes Less H Near Stands.
    passed_next H Target. passed H. apply Pos.eqb_eq in Target as ->.
    exists (update f (fresh s) v). apply realizes_add;
      [now apply realizes_open | now rewrite update_same].
  Qed.

  Lemma implies_right f s w B C : realizes f s -> w < fresh s ->
    ~ (forall u, le M (f w) u -> u |= B -> u |= C) ->
    refutable (add Output w C (add Input w B (ascend (semantics_of voc) s))).
  Proof.
    intros Realizes Less Fails. apply NNPP. contradict Fails. intros u Up Holds.
    apply NNPP. contradict Fails.
    destruct (realizes_raised _ _ _ _ _ _ _ _ (admits_frame _ Admits) Realizes Less Up)
      as (g & Higher & <-); [contradict Fails; now apply Admits|].
    exists g. now repeat apply realizes_add.
  Qed.

  Lemma box_right f s w m x u B s' : birelational M -> realizes f s -> w < fresh s ->
    opening (Nesting w m x) u (ascend (semantics_of voc) s) = Ok s' ->
    ~ (forall y v, le M (f w) y -> neighbour M (name_of voc m) x y v -> v |= B) ->
    refutable (add Output u B s').
  Proof.
    intros Tame Realizes Less Opens Fails. apply NNPP. contradict Fails. intros y v Up Near.
    apply NNPP. contradict Fails.
    destruct (realizes_raised _ _ _ _ _ _ _ _ (admits_frame _ Admits) Realizes Less Up)
      as (g & Higher & <-); [apply Tame|].
    apply (refutable_child g (ascend (semantics_of voc) s) w m x v); trivial.
    now destruct (semantics_of voc).
  Qed.

  Lemma realizes_alone v B : ~ v |= B -> realizes (fun _ => v) (add Output 1 B blank).
  Proof.
    intros Fails. apply realizes_add; [|easy]. split; [|easy].
    apply fits_blank. contradict Fails. now apply Admits.
  Qed.

  (** The body of each box at w holds at v, which is a neighbour of a higher world. *)
  Lemma unbox_sound f s w m x u v boxes : realizes f s -> w < fresh s -> le M (f w) u ->
    neighbour M (name_of voc m) x u v -> forall premise s',
    unbox s w m x boxes premise = Ok s' -> realizes (fun _ => v) premise -> refutable s'.
  Proof.
    intros Realizes Less Up Near.
    induction boxes as [|A rest IH]; simpl; intros premise s' H Before.
    { passed H. now exists (fun _ => v). }
    passed_next H First. passed_next H Kind. passed_next H Same.
    apply same_modality in Same as [<- <-].
    apply (IH _ _ H), (realizes_add _ _ _ _ _ Input); [easy|].
    now apply (principal_stands _ _ _ _ _ _ Realizes Less First u).
  Qed.

  Lemma box_K f s w m x B boxes s' : realizes f s -> w < fresh s ->
    unbox s w m x boxes (add Output 1 B blank) = Ok s' ->
    ~ forces M (f w) (Box (name_of voc m) x (formula_of voc B)) -> refutable s'.
  Proof.
    intros Realizes Less H Fails. apply NNPP. contradict Fails. intros u v Up Near.
    apply NNPP. contradict Fails. eapply unbox_sound; eauto using realizes_alone.
  Qed.

  (** Some higher world has no neighbour with B. The input diamond gives it one with C. *)
  Lemma diamond_K f s w m x B C boxes s' : realizes f s -> w < fresh s ->
    unbox s w m x boxes (add Input 1 C (add Output 1 B blank)) = Ok s' ->
    forces M (f w) (Diamond (name_of voc m) x (formula_of voc C)) ->
    ~ forces M (f w) (Diamond (name_of voc m) x (formula_of voc B)) -> refutable s'.
  Proof.
    intros Realizes Less H Holds Fails. apply NNPP. contradict Fails. intros u Up.
    destruct (Holds u Up) as (v & Near & Body). exists v. split; [easy|].
    apply NNPP. contradict Fails. eapply unbox_sound; eauto.
    apply realizes_add; [now apply realizes_alone | easy].
  Qed.

  (** What the principal formula means at w picks the premise, and the same worlds refute that,
      unless the rule raises them or adds one. *)
  Theorem premises_sound s w r found :
    premises s w r = Ok found -> refutable s -> Exists refutable found.
  Proof.
    unfold premises. intros H [f Realizes].
    destruct (Pos.ltb_spec w (fresh s)) as [Less|]; [|easy].
    pose proof (fun i => fits_sides _ _ _ _ (proj1 Realizes) i w Less) as Stand.
    pose proof (fun m x via u =>
      walks_sound _ _ _ _ m x w via u (proj1 Realizes) (admits_logics _ Admits m))
      as Walk.
    assert (One : forall i u A, stands voc M i (f u) A -> refutable (add i u A s)).
    { exists f. now apply realizes_add. }
    assert (Two : forall i A B, stands voc M i (f w) A -> stands voc M i (f w) B ->
                    refutable (add i w B (add i w A s))).
    { exists f. now repeat apply realizes_add. }
    passed_next H Allowed.
    assert (Tame : negb (is_constructive (semantics_of voc)) = true -> birelational M).
    { intros Kind%negb_true_iff. now apply (is_birelational _ _ (admits_frame _ Admits)). }
    destruct r; try specialize (Tame Allowed); try passed_next H First;
      try passed_next H Second; passed H;
      try (pose proof (principal_stands _ _ _ _ _ _ Realizes Less First) as Main; simpl in Main).
    - (* Id *) apply andb_prop in First as [Holds%Stand Fails%Stand]. easy.
    - (* FalsumLeft *) now destruct (fits_infallible _ _ _ _ _ (proj1 Realizes) Less).
    - (* AndLeft *) left. now apply (Two Input).
    - (* AndRight *) apply not_and_or in Main as [|]; [left | right; left]; now apply (One Output).
    - (* OrLeft *) destruct Main; [left | right; left]; now apply (One Input).
    - (* OrRight *) left. apply (Two Output); simpl; tauto.
    - (* ImpliesLeft *) destruct (imply_to_or _ _ (Main _ (le_reflexive M _))).
      + left. now apply (One Output).
      + right. left. now apply (One Input).
    - (* ImpliesRight *) left. now apply (implies_right f).
    - (* BoxLeft *) left. apply (One Input). eapply Main; eauto using le_reflexive.
    - (* BoxRight *) left. eapply box_right; eassumption.
    - (* DiamondLeft *) left. destruct (Main _ (le_reflexive M _)) as (v & Near & Holds).
      eapply refutable_child with (i := Input); eassumption.
    - (* DiamondRight *) left. apply (One Output). intros Holds.
      apply Main, (local_diamond M); eauto.
    - (* Serial *) left. destruct (serial _ _ (admits_logics _ Admits _) First (f w)) as [v Near].
      eapply refutable_opening; eassumption.
    - (* Global *) left. now apply (One Input), (admits_globals _ Admits).
    - (* Cut *) edestruct classic as [Holds|Fails].
      + right. left. apply (One Input). exact Holds.
      + left. now apply (One Output).
    - (* Lemmas *) eapply follow_sound; eauto.
    - (* AxiomInstance *) left. apply (One Input).
      eapply instance_holds; [easy | apply Admits | exact Second |].
      now apply (admits_axioms _ Admits).
    - (* BoxK *) left. eapply box_K; eassumption.
    - (* DiamondK *) left.
      pose proof (principal_stands _ _ _ _ _ _ Realizes Less Second) as Holds.
      destruct (same_modality _ _ _ _ ltac:(eassumption)). subst. eapply diamond_K; eassumption.
  Qed.
End Rules.
