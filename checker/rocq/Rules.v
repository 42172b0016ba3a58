(** The rules. Whatever refutes a conclusion yields a refutation of one of its premises. *)
From Coq Require Import Classical_Prop.
From Nestor Require Import Semantics Certificate Result Tables Formulas Sequents Chains.

Section Rules.
  Variables (voc : vocabulary) (assumed : set) (lib : library).

  Definition principal (i : side) (w A : positive) (s : state) : result entry :=
    require mem A (on i w s) otherwise "the component lacks the principal formula";
    match entry_at voc A with Some e => Ok e | None => reject "there is no such formula" end.

  Definition opening (how : nesting) (u : positive) (s : state) : result state :=
    require u =? fresh s otherwise "the target is not the fresh component";
    Ok (open how s).

  Let wrong_kind : result (list state) := reject "the principal formula is of another kind".

  Definition premises (s : state) (w : positive) (r : rule) : result (list state) :=
    require w <? fresh s otherwise "there is no such component";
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
        | EImplies B C => Ok [add Output w C (add Input w B (delete_outputs s))]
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
            do s' <- opening (Nesting w m x) u (delete_outputs s);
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
    end.

  (** The models that count. *)
  Record admits (M : model) : Prop := {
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
    unfold principal. intros [[_ Stand] _] Less H. passed_next H Member. passed H.
    rewrite <- (entry_unfolds voc A) by easy. apply (Stand _ _ Less) in Member. now destruct i.
  Qed.

  Lemma refutable_opening f s w m x v u s' : realizes f s -> w < fresh s ->
    opening (Nesting w m x) u s = Ok s' -> neighbour M (name_of voc m) x (f w) v -> refutable s'.
  Proof.
    unfold opening. intros Realizes Less H Near. passed H.
    exists (update f (fresh s) v). now apply realizes_open.
  Qed.

  Lemma refutable_child f s w m x v i u B s' : realizes f s -> w < fresh s ->
    opening (Nesting w m x) u s = Ok s' -> neighbour M (name_of voc m) x (f w) v ->
    stands voc M i v B -> refutable (add i u B s').
  Proof.
    unfold opening. intros Realizes Less H Near Stands.
    passed_next H Target. passed H. apply Pos.eqb_eq in Target as ->.
    exists (update f (fresh s) v). apply realizes_add;
      [now apply realizes_open | now rewrite update_same].
  Qed.

  Lemma implies_right f s w B C : realizes f s -> w < fresh s ->
    ~ (forall u, le M (f w) u -> u |= B -> u |= C) ->
    refutable (add Output w C (add Input w B (delete_outputs s))).
  Proof.
    intros Realizes Less Fails. apply NNPP. contradict Fails. intros u Up Holds.
    apply NNPP. contradict Fails.
    destruct (realizes_higher _ _ _ _ _ _ _ Realizes Less Up) as (g & Higher & <-).
    exists g. now repeat apply realizes_add.
  Qed.

  Lemma box_right f s w m x u B s' : realizes f s -> w < fresh s ->
    opening (Nesting w m x) u (delete_outputs s) = Ok s' ->
    ~ (forall y v, le M (f w) y -> neighbour M (name_of voc m) x y v -> v |= B) ->
    refutable (add Output u B s').
  Proof.
    intros Realizes Less Opens Fails. apply NNPP. contradict Fails. intros y v Up Near.
    apply NNPP. contradict Fails.
    destruct (realizes_higher _ _ _ _ _ _ _ Realizes Less Up) as (g & Higher & <-).
    now apply (refutable_child g (delete_outputs s) w m x v).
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
    destruct r; try passed_next H First; passed H;
      try (pose proof (principal_stands _ _ _ _ _ _ Realizes Less First) as Main; simpl in Main).
    - (* Id *) apply andb_prop in First as [Holds%Stand Fails%Stand]. easy.
    - (* FalsumLeft *) easy.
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
    - (* DiamondLeft *) left. destruct Main as (v & Near & Holds).
      eapply refutable_child with (i := Input); eassumption.
    - (* DiamondRight *) left. apply (One Output). intros Holds. eauto.
    - (* Serial *) left. destruct (serial _ _ (admits_logics _ Admits _) First (f w)) as [v Near].
      eapply refutable_opening; eassumption.
    - (* Global *) left. now apply (One Input), Admits.
    - (* Cut *) edestruct classic as [Holds|Fails].
      + right. left. apply (One Input). exact Holds.
      + left. now apply (One Output).
    - (* Lemmas *) eapply follow_sound; eauto.
  Qed.
End Rules.
