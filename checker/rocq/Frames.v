(** Tests that a model's frame validates the axioms, under every tuple of up-sets. *)
From Coq Require Import Classical_Prop NArith Relations.
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Regions Graphs
  Paths Conditions FiniteModel Truth UpSets.

(** The valuations that extend [chosen] to the [variables], the first of which is being chosen. *)
Record task := Task { chosen : table region; variables : list positive; so_far : choice }.

Definition size_of {A} (items : list A) : N := fold_left (fun n _ => N.succ n) items 0%N.

(** For all axioms together: valuations, times subformulas, times worlds and edges. *)
Definition most_work : N := 2000000000.

(** As in nestor-check. Even to count the up-sets of a chain takes the square of its length. *)
Definition most_worlds : N := 5590.

(** The largest n below 2^bits that passes a test which smaller numbers pass too. *)
Fixpoint largest (test : N -> bool) (bits : nat) (n : N) : N :=
  match bits with
  | O => n
  | S bit =>
      let more := N.setbit n (N.of_nat bit) in largest test bit (if test more then more else n)
  end.

Section Frames.
  Variables (voc : vocabulary) (s : structure) (all : set) (up : graph) (frames : table frame).

  Definition holds_everywhere (truth : table region) (A : positive) : bool :=
    match find A truth with Some worlds => forallb (within worlds) (points s) | None => false end.

  Definition evaluate_compound (truth : table region) (next : positive) : table region :=
    let found :=
      with e <- entry_at voc next; evaluate voc s all up frames (fun _ => None) truth next e in
    match found with Some worlds => put next worlds truth | None => truth end.

  Let start := any_above (points s) (fallen s).

  (** [None] once the axiom has failed. Each of the [compounds] comes after its parts. *)
  Definition take_task A (compounds : list positive) (tasks : option (list task)) :=
    match tasks with
    | Some (Task truth [] _ :: rest) =>
        if holds_everywhere (fold_left evaluate_compound compounds truth) A then Some rest else None
    | Some (Task truth (p :: others) c :: rest) =>
        match choose (points s) up c with
        | Leaf worlds => Some (Task (put p worlds truth) others start :: rest)
        | Fork taken left_out =>
            Some (Task truth (p :: others) taken :: Task truth (p :: others) left_out :: rest)
        end
    | _ => tasks
    end.

  Definition always_holds A (atoms compounds : list positive) : bool :=
    let is_done (tasks : option (list task)) :=
      match tasks with Some (_ :: _) => false | _ => true end in
    match loop is_done (take_task A compounds) (Some [Task no_entries atoms start]) with
    | Some [] => true
    | _ => false
    end.

  Definition frame_size : N :=
    PositiveMap.fold (fun _ es n => size_of es + n)%N (listed_edges s)
      (size_of (points s) + size_of (order s))%N.

  (** The work of an axiom, or some number over [spare]. A power past 32 is over it anyway. *)
  Definition work_for (spare atoms compounds : N) : N :=
    let once := ((atoms + compounds) * frame_size)%N in
    let work up_sets := (up_sets ^ N.min atoms 32 * once)%N in
    if (atoms =? 0)%N then once else
    work (count_up_sets (points s) up (fallen s) (largest (fun n => work n <=? spare)%N 32 0)).

  Definition only (test : positive -> bool) (items : list positive) : list positive :=
    fold_left (fun kept A => if test A then A :: kept else kept) items [].

  (** Returns the work that is still [spare]. *)
  Definition check_axiom (_ : positive) (spare : N) (A : positive) : result N :=
    require (size_of (points s) <=? most_worlds)%N
      otherwise "past the limit on work: the frame has too many worlds";
    let all_parts := subformulas voc A in
    let atoms := only (is_atom voc) all_parts in
    let compounds := only (fun B => negb (is_atom voc B)) all_parts in
    let work := work_for spare (size_of atoms) (size_of compounds) in
    require (work <=? spare)%N
      otherwise "past the limit on work: the frame has too many valuations";
    require always_holds A atoms compounds otherwise "the frame does not validate it";
    Ok (spare - work)%N.

  Definition check_axioms := each "axiom" check_axiom 1 most_work.
End Frames.

Lemma only_passing test items : Forall (fun A => test A = true) (only test items).
Proof.
  unfold only. induction items as [|A items IH] using rev_ind; [constructor|].
  rewrite fold_left_app. simpl. destruct (test A) eqn:Passes; auto.
Qed.

Section Soundness.
  Context {voc : vocabulary} {s : structure} {listed_logics : list (string * logic)}.
  Hypothesis Good : well_formed voc s.
  Hypothesis Tabulates : tabulates voc listed_logics.
  Hypothesis Coherent : coherent voc (formula_at voc).

  Notation F := (finite_frame Good).
  Notation all := (set_of (points s)).
  Notation up := (graph_of (order s)).
  Notation frames := (frames_of voc s).

  Section Valuation.
    Variable val : valuation F.
    Notation M := (Model F val).

    Lemma holds_everywhere_sound truth A w :
      all_right Good val truth -> holds_everywhere s truth A = true ->
      forces M w (formula_of voc A).
    Proof.
      unfold holds_everywhere. intros Right Holds. destruct (find A truth) eqn:Found; [|easy].
      rewrite forallb_forall in Holds. apply (Right _ _ Found), Holds, member_set_of, (proj2_sig w).
    Qed.

    Lemma put_right truth A worlds : all_right Good val truth ->
      describes Good worlds (fun w => forces M w (formula_of voc A)) ->
      all_right Good val (put A worlds truth).
    Proof.
      intros Right Same B found. rewrite find_put.
      destruct (Pos.eqb_spec B A) as [->|]; [now intros [= <-] | apply Right].
    Qed.

    Lemma compounds_right compounds : forall truth, all_right Good val truth ->
      all_right Good val (fold_left (evaluate_compound voc s all up frames) compounds truth).
    Proof.
      induction compounds as [|A rest IH]; intros truth Right; [easy|]. apply IH.
      unfold evaluate_compound. destruct (entry_at voc A) eqn:Entry; [|easy].
      destruct (evaluate _ _ _ _ _ _ _ _ _) eqn:Found; [|easy]. apply put_right; [easy|].
      now apply (evaluate_describes Good Tabulates Coherent) with (2 := Entry) (4 := Found).
    Qed.

    (** The indexes at which A holds. [fallen] may also cover one that is no point. *)
    Definition extent (A i : positive) : Prop :=
      is_fallible s i \/ exists w : world M, index w = i /\ forces M w (formula_of voc A).

    Lemma extent_upward A a b : extent A a -> listed (order s) a b -> extent A b.
    Proof.
      intros Holds Edge. assert (Up : below s a b) by now apply rt_step.
      destruct Holds as [|(w & <- & Holds)]; [left; eauto using fallible_persists | right].
      exists (exist _ b (proj2 (order_within _ _ Good _ _ Edge))). split; [easy|].
      now apply (persistence M) with w.
    Qed.

    Lemma extent_of_atom A (w : world M) : is_atom voc A = true ->
      extent A (index w) <-> forces M w (formula_of voc A).
    Proof.
      unfold is_atom. intros Atom. split; [|right; eauto].
      intros [Fallible|(v & ->%same_index & Holds)]; [|easy].
      destruct (entry_at voc A) as [[]|] eqn:Entry; try easy.
      rewrite (entry_unfolds _ _ _ Coherent Entry). now apply (fallible_atoms F).
    Qed.

    (** That the valuation is among those of the task. *)
    Definition includes (t : task) : Prop :=
      all_right Good val (chosen t) /\ Forall (fun A => is_atom voc A = true) (variables t) /\
      forall A, hd_error (variables t) = Some A -> allows (points s) (extent A) (so_far t).

    Lemma start_allows A : allows (points s) (extent A) (any_above (points s) (fallen s)).
    Proof. intros w. simpl. split; [now left | split; [now destruct w | now left]]. Qed.

    (** Some task includes the valuation, until the axiom has been found to hold under it. *)
    Definition settles A w (tasks : option (list task)) : Prop :=
      forall open, tasks = Some open -> forces M w (formula_of voc A) \/ Exists includes open.

    (** Only the first task changes. If it includes the valuation, so does one that replaces it. *)
    Lemma take_task_keeps A compounds w tasks :
      settles A w tasks -> settles A w (take_task voc s all up frames A compounds tasks).
    Proof.
      intros Before open H. destruct tasks as [[|[truth atoms c] rest]|]; auto.
      destruct (Before _ eq_refl) as [|[(Right & Atoms & Allows)|Later]%Exists_cons]; [auto | |].
      2: { right. simpl in H.
           destruct atoms; [destruct (holds_everywhere _ _ _) | destruct (choose _ _ _)];
             inversion H; subst; auto. }
      simpl in *. destruct atoms as [|p others].
      { left. destruct (holds_everywhere _ _ _) eqn:Holds; [|easy].
        revert Holds. now apply holds_everywhere_sound, compounds_right. }
      right. specialize (Allows p eq_refl). pose proof (graph_of_presents (order s)) as Presents.
      apply (choose_allows _ up) in Allows; [|intros i; apply classic | |].
      - destruct (choose _ _ _); injection H as <-.
        + apply Forall_cons_iff in Atoms as [First Others]. left.
          split; [apply put_right; [easy|] | split; auto using start_allows]. intros v.
          rewrite <- extent_of_atom by easy. apply Allows, member_set_of, (proj2_sig v).
        + destruct Allows; [left | right; left]; (split; [easy | split; [easy|]]);
            now intros q [= <-].
      - intros a b Holds Edge%(in_after Presents). eauto using extent_upward.
      - intros a b Fails Edge%(in_before Presents). eauto using extent_upward.
    Qed.
  End Valuation.

  (** The first task includes every valuation, and in the end no task is left. *)
  Lemma check_axiom_sound i spare A rest :
    check_axiom voc s all up frames i spare A = Ok rest -> validates F (formula_of voc A).
  Proof.
    unfold check_axiom, always_holds. intros H val w.
    passed_next H Small. passed_next H Affordable.
    set (final := loop _ _ _) in H. enough (Settles : settles val A w final).
    { destruct final as [[|]|]; try easy. now destruct (Settles [] eq_refl) as [|[]%Exists_nil]. }
    apply loop_keeps; [intros tasks; apply take_task_keeps|].
    intros open [= <-]. right. left.
    split; [intros B ?; simpl; now rewrite PositiveMap.gempty|].
    split; [apply only_passing | intros B _; apply start_allows].
  Qed.

  Theorem check_axioms_sound axioms u : check_axioms voc s all up frames axioms = Ok u ->
    Forall (fun A => validates F (formula_of voc A)) axioms.
  Proof.
    destruct u as [n spare]. intros H.
    apply each_tracks with (seen := [])
      (I := fun _ seen _ => Forall (fun A => validates F (formula_of voc A)) seen) in H; trivial.
    intros i seen before A after Earlier Passes%check_axiom_sound. apply Forall_app. auto.
  Qed.
End Soundness.
