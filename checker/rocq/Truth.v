(** Evaluates the table of formulas: for each, the region of the worlds that force it. *)
From Coq Require Import Classical_Prop Relations.
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Regions Graphs
  Paths Conditions FiniteModel.

Definition oriented (x : direction) (p : path) :=
  match x with Forward => p | Backward => reverse p end.

Notation "'with' x <- first ; rest" := (match first with Some x => rest | None => None end)
  (at level 200, x name, first at level 100, right associativity, only parsing).

Section Evaluation.
  Variables (voc : vocabulary) (s : structure) (all : set) (up : graph) (frames : table frame).

  Definition never_above (bad : region) : option region :=
    with lower <- if order s then Some bad else ancestors (points s) all up bad; Some (flip lower).

  Definition somewhere_near m x (target : region) : option region :=
    with fr <- find m frames;
    pull_back (points s) all fr (oriented x (path_of (logic_of voc m))) target.

  Definition possibly m x (target : region) : option region :=
    with near <- somewhere_near m x target;
    if is_constructive (semantics_of voc) then never_above (flip near) else Some near.

  Definition listed_atom (A : positive) : option region :=
    Some (either (fallen s) (passing (mem A) false all (atoms_at s))).

  Definition evaluate (atom : positive -> option region) (truth : table region) A (e : entry) :=
    match e with
    | EAtom _ => atom A
    | EFalsum => Some (fallen s)
    | EAnd B C => with b <- find B truth; with c <- find C truth; Some (both b c)
    | EOr B C => with b <- find B truth; with c <- find C truth; Some (either b c)
    | EImplies B C => with b <- find B truth; with c <- find C truth; never_above (both b (flip c))
    | EBox m x B => with b <- find B truth; with bad <- somewhere_near m x (flip b); never_above bad
    | EDiamond m x B => with b <- find B truth; possibly m x b
    end.

  (** To save memory, a region is dropped after its last use, unless the problem has [stated] it. *)
  Definition last_uses (listed : list entry) : table positive :=
    let note '(A, uses) e := (Pos.succ A, fold_left (fun uses B => put B A uses) (parts e) uses) in
    snd (fold_left note listed (1, no_entries)).

  Definition forget (is_done : positive -> bool) (truth : table region) (B : positive) :=
    if is_done B then PositiveMap.remove B truth else truth.

  Definition evaluate_next (stated : set) uses (A : positive) (truth : table region) (_ : entry) :=
    let is_done B := (lookup 1 uses B =? A) && negb (mem B stated) in
    match entry_at voc A with
    | Some e =>
        match evaluate listed_atom truth A e with
        | Some worlds => Ok (put A worlds (fold_left (forget is_done) (parts e) truth))
        | None => reject "it could not be evaluated"
        end
    | None => reject "there is no such formula"
    end.

  Definition evaluate_all (stated : set) (listed : list entry) : result (table region) :=
    do (_, truth) <- each "formula" (evaluate_next stated (last_uses listed)) 1 no_entries listed;
    Ok truth.
End Evaluation.

Section Soundness.
  Context {voc : vocabulary} {s : structure} {listed_logics : list (string * logic)}.
  Hypothesis Good : well_formed voc s.
  Hypothesis Tabulates : tabulates voc listed_logics.
  Hypothesis Coherent : coherent voc (formula_at voc).

  Notation F := (finite_frame Good).
  Notation all := (set_of (points s)).
  Notation up := (graph_of (order s)).

  Definition describes (worlds : region) (P : world F -> Prop) :=
    forall w, covers worlds (index w) <-> P w.

  Definition all_right (val : valuation F) (truth : table region) : Prop :=
    forall A worlds, find A truth = Some worlds ->
      describes worlds (fun w => forces (Model F val) w (formula_of voc A)).

  Lemma complement_describes worlds P : describes worlds P ->
    describes (flip worlds) (fun w => ~ P w).
  Proof. intros Same w. now rewrite covers_flip, (Same w). Qed.

  Lemma leads_describes (r : relation positive) target found P :
    leads all r target found -> (forall a b, r a b -> is_point s a -> is_point s b) ->
      describes target P ->
    describes found (fun w => exists v, r (index w) (index v) /\ P v).
  Proof.
    intros Leads Within Same w. rewrite (Leads (index w) (proj2_sig w)).
    split; [|intros (v & ? & ?%Same); eauto].
    intros (v & Path & Member). exists (exist _ v (Within _ _ Path (proj2_sig w))).
    now rewrite <- (Same _).
  Qed.

  (** A world has a bad one above it just if it is an ancestor of a bad one in the order. *)
  Lemma never_above_describes bad found P :
    never_above s all up bad = Some found -> describes bad P ->
    describes found (fun w => forall u, le F w u -> ~ P u).
  Proof.
    unfold never_above. destruct (if order s then _ else _) as [lower|] eqn:Found; [|easy].
    intros [= <-] Same w. assert (Leads : leads all (below s) bad lower).
    { pose proof (order_within _ _ Good) as Within. unfold below. destruct (order s).
      - injection Found as <-.
        split; [eauto using rt_refl | now intros (b & [|? ? []]%clos_rt_rt1n & ?)].
      - eapply ancestors_leads; eauto using graph_of_presents. }
    eapply leads_describes in Leads; [|intros a b;
      apply (above_is_point _ _ a b Good) | apply Same].
    rewrite (complement_describes _ _ Leads w).
    split; [intros Never u Up Bad; apply Never; now exists u | intros All (u & Up & Bad);
      now apply (All u)].
  Qed.

  (** The neighbours of a world are the ends of the path along which the target is pulled back. *)
  Lemma somewhere_near_describes m x target found P :
    somewhere_near voc s all (frames_of voc s) m x target = Some found -> describes target P ->
    describes found (fun w => exists v, neighbour F (name_of voc m) x w v /\ P v).
  Proof.
    unfold somewhere_near, logic_of, name_of, lookup.
    destruct (find m (frames_of _ _)) eqn:Frame; [|easy].
    apply find_frame in Frame as (a & L & Found & ->). rewrite Found. simpl fst. simpl snd.
    pose proof (edges_within _ _ _ _ (frames_good _ _ Good _ _ _ Found)) as Within.
    intros Leads%(pull_back_leads _ _ _ _ _ Within) Same w.
    eapply leads_describes in Leads; [| apply ends_within, Within | apply Same].
    rewrite (Leads w). destruct x; simpl; setoid_rewrite (related_by Tabulates m a L _ _ Found);
      [|setoid_rewrite ends_reverse]; easy.
  Qed.

  Lemma possibly_describes val m x target found A :
    possibly voc s all up (frames_of voc s) m x target = Some found ->
    describes target (fun w => forces (Model F val) w A) ->
    describes found (fun w => forces (Model F val) w (Diamond (name_of voc m) x A)).
  Proof.
    unfold possibly. intros H Same w. destruct (somewhere_near _ _ _ _ _ _) eqn:Near; [|easy].
    apply somewhere_near_describes with (2 := Same) in Near. destruct (is_constructive _) eqn:Kind.
    - rewrite (never_above_describes _ _ _ H (complement_describes _ _ Near) w).
      split; intros All u Up%All; [now apply NNPP | auto].
    - injection H as <-. rewrite local_diamond by now apply finite_birelational. apply Near.
  Qed.

  Lemma atom_describes A p worlds : entry_at voc A = Some (EAtom p) ->
    listed_atom s all A = Some worlds -> describes worlds (fun w => listed_valuation Good w p).
  Proof.
    intros Entry [= <-] w. rewrite covers_either. apply or_iff_compat_l.
    rewrite within_passing with (d := nothing); [|now destruct A | apply (proj2_sig w)].
    split; [now exists A | intros (B & Other & Listed)].
    now rewrite (entries_differ _ _ _ _ Coherent Entry Other).
  Qed.

  (** Each case is a clause of [forces], where an implication or a box says that no higher world has
      a counterexample. *)
  Lemma evaluate_describes val atom truth A e worlds :
    all_right val truth -> entry_at voc A = Some e ->
    (forall p, e = EAtom p -> atom A = Some worlds -> describes worlds (fun w => val w p)) ->
    evaluate voc s all up (frames_of voc s) atom truth A e = Some worlds ->
    describes worlds (fun w => forces (Model F val) w (formula_of voc A)).
  Proof.
    intros Right Entry Atoms H w. rewrite (entry_unfolds _ _ _ Coherent Entry).
    destruct e as [p| |B C|B C|B C|m x B|m x B]; simpl in H; cbn [unfolded forces];
      fold (formula_of voc);
      try (destruct (find B truth) as [b|] eqn:SameB; [apply Right in SameB | easy]);
      try (destruct (find C truth) as [c|] eqn:SameC; [apply Right in SameC | easy]);
      try injection H as <-.
    - now apply Atoms.
    - easy.
    - now rewrite covers_both, (SameB w), (SameC w).
    - now rewrite covers_either, (SameB w), (SameC w).
    - rewrite (never_above_describes _ _ _ H (fun u => iff_refl _) w).
      split; intros All u Up; generalize (All u Up);
        rewrite covers_both, covers_flip, (SameB u), (SameC u); tauto.
    - destruct (somewhere_near _ _ _ _ _ _) eqn:Near; [|easy].
      apply somewhere_near_describes with (2 := complement_describes _ _ SameB) in Near.
      rewrite (never_above_describes _ _ _ H Near w).
      split; [|intros All u Up (v & Edge & Fails); eauto].
      intros Never u v Up Edge. apply NNPP. intros Fails. apply (Never u); eauto.
    - apply (possibly_describes _ _ _ _ _ _ H SameB).
  Qed.

  Lemma forget_keeps val is_done parts : forall truth, all_right val truth ->
    all_right val (fold_left (forget is_done) parts truth).
  Proof.
    induction parts as [|B parts IH]; simpl; intros truth Right; [easy|]. apply IH. unfold forget.
    destruct (is_done B); [|easy]. intros A worlds Found.
    now apply Right, PositiveMap.remove_3 with B.
  Qed.

  (** Each region is computed from right ones, and to forget a region spoils no other. *)
  Theorem evaluate_all_right stated listed truth :
    evaluate_all voc s all up (frames_of voc s) stated listed = Ok truth ->
    all_right (listed_valuation Good) truth.
  Proof.
    unfold evaluate_all. destruct (each _ _ _ _ _) as [[n truth']|] eqn:Each;
      [intros [= <-] | easy].
    apply each_keeps with (I := fun _ => all_right (listed_valuation Good)) in Each;
      [easy | | intros A ?; now rewrite PositiveMap.gempty].
    unfold evaluate_next. intros A before _ after Right H. passed H. intros B worlds.
    rewrite find_put.
    destruct (Pos.eqb_spec B A) as [->|]; [intros [= <-] | now apply forget_keeps].
    eapply evaluate_describes; eauto. intros p ->. now apply atom_describes.
  Qed.
End Soundness.
