(** Checks a whole counter-model: its conditions, and that it refutes the problem. *)
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Constructive
  Components Regions Graphs Paths Conditions FiniteModel Truth Frames.

Section Models.
  Variables (c : certificate) (axioms fallibles : list positive) (voc : vocabulary)
    (cs : components).

  Definition stated : set :=
    let add_all := fold_left (fun all A => insert A all) in
    fold_left (fun all '(_, (_, k)) => add_all (inputs k) (add_all (outputs k) all)) cs
      (add_all (assumptions c) (add_all (inputs (root c)) (set_of (outputs (root c))))).

  Definition is_at (truth : table region) (expected : bool) (w A : positive) : bool :=
    match find A truth with Some worlds => Bool.eqb (within worlds w) expected | None => false end.

  Definition refutes_at (all : set) (fallen : region) truth (w : positive) (k : sides) : bool :=
    mem w all && negb (within fallen w) && forallb (is_at truth true w) (inputs k) &&
      forallb (is_at truth false w) (outputs k).

  Definition is_listed (frames : table frame) (place : positive -> positive) n (how : nesting) :=
    match find (modality how) frames with
    | Some fr =>
        let g := towards (heading how) (directed fr) in
        existsb (Pos.eqb (place (parent how))) (row (before g) (place n))
    | None => false
    end.

  Definition check_model (size : positive) (worlds : list listed_world) interpretation :=
    do s <- gather voc worlds fallibles;
    let all := set_of (points s) in
    let up := graph_of (order s) in
    let frames := frames_of voc s in
    do _ <- check_conditions voc s all up frames;
    let note_place n places w := Ok (put n (point_of w) places) in
    do (n, places) <- each "component" note_place 1 no_entries interpretation;
    let place := lookup 1 places in
    require n =? size otherwise "the interpretation is not as long as the problem";
    require forallb (fun '(n, (how, _)) => is_listed frames place n how) cs
      otherwise "a nesting of the problem is on no listed edge";
    do truth <- evaluate_all voc s all up frames stated (entries c);
    require forallb (holds_everywhere s truth) (assumptions c)
      otherwise "a global assumption fails at some world";
    require refutes_at all (fallen s) truth (place 1) (root c) &&
      forallb (fun '(n, (_, k)) => refutes_at all (fallen s) truth (place n) k) cs
      otherwise "the model does not refute the problem";
    do _ <- check_axioms voc s all up frames axioms;
    Ok tt.

  Hypothesis Tabulates : tabulates voc (modalities c).
  Hypothesis Coherent : coherent voc (formula_at voc).

  Section Found.
    Variables (s : structure) (Good : well_formed voc s) (truth : table region).
    Hypothesis Right : all_right Good (listed_valuation Good) truth.
    Notation M := (Model (finite_frame Good) (listed_valuation Good)).

    Lemma refutes_at_point w k :
      refutes_at (set_of (points s)) (fallen s) truth w k = true -> is_point s w.
    Proof. now intros [[[? _]%andb_prop _]%andb_prop _]%andb_prop. Qed.

    Lemma refutes_at_sound (w : world M) k :
      refutes_at (set_of (points s)) (fallen s) truth (index w) k = true -> on_sides voc M w k.
    Proof.
      intros [[[_ Sound%negb_true_iff]%andb_prop Ins]%andb_prop Outs]%andb_prop.
      rewrite forallb_forall in Ins, Outs. unfold is_at in *.
      split; [now apply not_true_iff_false|].
      split; intros A Listed; [apply Ins in Listed | apply Outs in Listed].
      all: destruct (find A truth) eqn:Found; [apply eqb_prop in Listed | easy].
      all: rewrite <- (Right _ _ Found w); now rewrite Listed.
    Qed.

    (** A listed edge belongs to R, and its ends are points, at which f agrees with [place]. *)
    Lemma is_listed_sound place (f : positive -> world M) n how :
      (forall k, is_point s (place k) -> index (f k) = place k) ->
      is_listed (frames_of voc s) place n how = true -> hangs voc M f n how.
    Proof.
      unfold is_listed, hangs, name_of, lookup. intros Same.
      destruct (find _ (frames_of _ _)) eqn:Frame; [|easy].
      apply find_frame in Frame as (a & L & Found & ->). rewrite Found.
      intros (w & Edge & <-%Pos.eqb_eq)%existsb_exists.
      apply (in_before (towards_presents (heading how) _ _ (graph_of_presents _))) in Edge.
      destruct (heading how); simpl; left; exists (modality how), L; (split; [easy|]);
        apply has_listed.
      all: destruct (edges_within _ _ _ _ (frames_good _ _ Good _ _ _ Found) _ _ Edge);
        now rewrite !Same.
    Qed.
  End Found.

  Lemma choose_points s (place : positive -> positive) : is_point s (place 1) ->
    exists f : positive -> @point s, forall k, is_point s (place k) -> index (f k) = place k.
  Proof.
    intros Root. exists (fun k => match bool_dec (mem (place k) (set_of (points s))) true with
                                  | left Point => exist _ (place k) Point
                                  | right _ => exist _ (place 1) Root
                                  end).
    intros k. now destruct (bool_dec _ _).
  Qed.

  (** The witness is [finite_frame], with each component at the point that the interpretation
      names. *)
  Theorem check_model_sound size worlds interpretation u :
    (is_constructive (semantics_of voc) = true -> in_language voc size) ->
    check_model size worlds interpretation = Ok u ->
    exists (M : model) f, frame_for (semantics_of voc) M /\
      (forall a L, In (a, L) (modalities c) -> meets (R M a) L) /\
      Forall (fun A => validates M (formula_of voc A)) axioms /\
      (forall A w, In A (assumptions c) -> forces M w (formula_of voc A)) /\
      on_sides voc M (f 1) (root c) /\ places voc M f cs.
  Proof.
    unfold check_model. intros Language H. destruct (gather _ _ _) as [s|]; [|easy].
    destruct (check_conditions _ _ _ _ _) eqn:Good;
      [apply (check_conditions_sound _ _ _ _ Language) in Good | easy].
    destruct (each _ _ _ _ _) as [[n places]|]; [|easy].
    destruct (n =? size); [|easy]. destruct (forallb _ cs) eqn:Listed; [|easy].
    destruct (evaluate_all _ _ _ _ _ _ _) as [truth|] eqn:Right; [|easy].
    apply (evaluate_all_right Good Tabulates Coherent) in Right.
    destruct (forallb _ (assumptions c)) eqn:Globals; [|easy].
    destruct (_ && _) eqn:Refutes; [apply andb_prop in Refutes as [Root Others] | easy].
    destruct (check_axioms _ _ _ _ _ _) eqn:Validates; [|easy].
    apply (check_axioms_sound Good Tabulates Coherent) in Validates.
    set (M := Model (finite_frame Good) (listed_valuation Good)).
    rewrite forallb_forall in Listed, Globals, Others.
    destruct (choose_points s (lookup 1 places)) as [f Same]; [eapply refutes_at_point, Root|].
    assert (Sided :
      forall k sides,
        refutes_at (set_of (points s)) (fallen s) truth (lookup 1 places k) sides = true ->
        on_sides voc M (f k) sides).
    { intros k sides Refutes. apply (refutes_at_sound _ _ _ Right). rewrite Same; [easy|].
      eapply refutes_at_point, Refutes. }
    exists M, f. split; [apply finite_frame_for|].
    split; [apply (finite_frame_meets Good Tabulates)|]. split; [exact Validates | split; [|split]].
    - intros A w Holds%Globals. exact (holds_everywhere_sound _ _ _ _ _ Right Holds).
    - now apply Sided.
    - intros k how sides In. split;
        [apply (is_listed_sound _ _ _ _ _ _ Same), (Listed _ In) | apply Sided, (Others _ In)].
  Qed.
End Models.
