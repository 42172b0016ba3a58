(** Tests that the listed worlds and edges meet the conditions on a model. *)
From Coq Require Import Relations.
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas Constructive Regions
  Graphs Paths.

(** The model is defined from this, so nothing need be proved of how it is gathered. *)
Record structure := Structure {
  points : list positive;
  atoms_at : table set;
  order : edges;
  listed_edges : table edges;  (* By modality. *)
  fallen : region  (* The fallible worlds. *)
}.

Definition is_atom (voc : vocabulary) A :=
  match entry_at voc A with Some (EAtom _) => true | _ => false end.

(** A trie branches on the last digit first. With the digits reversed, worlds that are listed
    together lie together, in the tries and so in memory. *)
Definition point_of : positive -> positive := PositiveSet.rev.

Definition gather_world (voc : vocabulary) (n : positive) (s : structure) (next : listed_world) :=
  require forallb (is_atom voc) (atoms next) otherwise "it lists what is not an atom";
  require forallb (fun '(m, _) => has (modality_at voc) m) (successors next)
    otherwise "there is no such modality";
  let w := point_of n in
  Ok (Structure (w :: points s) (put w (set_of (atoms next)) (atoms_at s))
        (fold_left (fun es u => (w, point_of u) :: es) (above next) (order s))
        (fold_left (fun all '(m, v) => push m (w, point_of v) all) (successors next)
          (listed_edges s))
        (fallen s)).

Definition gather (voc : vocabulary) (worlds : list listed_world) fallibles : result structure :=
  let fallen := fold_left (fun found n => extend (point_of n) found) fallibles (Const false) in
  let start := Structure [] no_entries [] no_entries fallen in
  do (_, s) <- each "world" (gather_world voc) 1 start worlds;
  Ok s.

Section Tests.
  (** [all] is the set of the points, and [up] the graph of the order. *)
  Variables (voc : vocabulary) (s : structure) (all : set) (up : graph).

  Definition lie_within : edges -> bool := forallb (fun '(a, b) => mem a all && mem b all).

  Definition is_monotone : bool :=
    let atoms_of := lookup nothing (atoms_at s) in
    forallb (fun '(w, u) => within (fallen s) u || PositiveSet.subset (atoms_of w) (atoms_of u))
      (order s).

  Definition stays_fallible : edges -> bool :=
    forallb (fun '(a, b) => implb (within (fallen s) a) (within (fallen s) b)).

  Definition if_fallible (test : positive -> bool) : bool :=
    forallb (fun w => if within (fallen s) w then test w else true) (points s).

  Definition is_reflexive g := forallb (fun w => existsb (Pos.eqb w) (row (after g) w)) (points s).
  Definition is_serial g := forallb (fun w => if row (after g) w then false else true) (points s).
  Definition is_symmetric g :=
    forallb (fun w => PositiveSet.subset (set_of (row (after g) w)) (set_of (row (before g) w)))
      (points s).

  Definition implies (has : bool) (test : graph -> bool) g := if has then test g else true.

  Definition is_confluent (g : graph) : bool :=
    forallb (fun '(w, u) =>
               match row (after g) w with
               | [] => true
               | lower => forallb (arrives (points s) up (set_of (row (after g) u))) lower
               end) (order s).

  Definition check_frame (frames : table frame) (m : positive) : result unit :=
    let L := logic_of voc m in
    match find m frames with
    | None => reject "there is no such modality"
    | Some (Frame g _) =>
        require lie_within (row (listed_edges s) m) otherwise "a successor is not a world";
        require implies (has_T L) is_reflexive g otherwise "T: a world is not its own successor";
        require implies (has_D L) is_serial g otherwise "D: a world has no successor";
        require implies (has_B L) is_symmetric g otherwise "B: an edge lacks its converse";
        if is_constructive (semantics_of voc) then
          require stays_fallible (row (listed_edges s) m)
            otherwise "a fallible world has a successor that is not fallible";
          require if_fallible (fun w => negb (is_nil (row (after g) w)))
            otherwise "a fallible world has no successor";
          Ok tt
        else
          require is_confluent g otherwise "F1: a successor is below none of a higher world";
          require is_confluent (converse g)
            otherwise "F2: a predecessor is below none of a higher world";
          Ok tt
    end.

  Definition check_fallible : result unit :=
    match fallen s with
    | Const false => Ok tt
    | _ =>
        require is_constructive (semantics_of voc)
          otherwise "only a constructive model has fallible worlds";
        require stays_fallible (order s) otherwise "a fallible world is below one that is not";
        require if_fallible (fun w => PositiveSet.is_empty (lookup nothing (atoms_at s) w))
          otherwise "a fallible world lists an atom";
        Ok tt
    end.

  Definition check_conditions (frames : table frame) : result unit :=
    require lie_within (order s) otherwise "`above` lists what is not a world";
    require implb (is_classical (semantics_of voc)) (is_nil (order s))
      otherwise "a classical model lists nothing in `above`";
    do _ <- check_fallible;
    require is_monotone otherwise "M: an atom is lost at a higher world";
    every "modality" (check_frame frames) (indexes (modality_at voc)).
End Tests.

Definition frames_of (voc : vocabulary) (s : structure) : table frame :=
  PositiveMap.mapi (fun m '(_, L) => frame_of L (row (listed_edges s) m)) (modality_at voc).

Lemma find_frame voc s m fr : find m (frames_of voc s) = Some fr ->
  exists a L, find m (modality_at voc) = Some (a, L) /\ fr = frame_of L (row (listed_edges s) m).
Proof.
  unfold frames_of. rewrite PositiveMap.gmapi. destruct (find m _) as [[a L]|]; [|easy].
  intros [= <-]. eauto.
Qed.

Section Soundness.
  Variables (voc : vocabulary) (s : structure).

  Definition is_point w := member w (set_of (points s)).
  Definition edge m := listed (row (listed_edges s) m).
  Definition below := star (listed (order s)).
  Definition is_fallible w := covers (fallen s) w.
  Notation constructive := (is_constructive (semantics_of voc)).

  Record good_frame (E : relation positive) (L : logic) : Prop := {
    edges_within : forall a b, E a b -> is_point a /\ is_point b;
    edges_T : has_T L = true -> forall w, is_point w -> E w w;
    edges_D : has_D L = true -> forall w, is_point w -> exists v, E w v;
    edges_B : has_B L = true -> forall w v, E w v -> E v w;
    edges_confluent : constructive = false -> forall x, confluent below (along x E);
    edges_fallible : constructive = true -> forall w, is_point w -> is_fallible w ->
      (exists v, E w v) /\ forall v, E w v -> is_fallible v
  }.

  Record well_formed : Prop := {
    order_within : forall w u, listed (order s) w u -> is_point w /\ is_point u;
    order_flat : is_classical (semantics_of voc) = true -> order s = [];
    fallible_only_if : forall w, is_fallible w -> constructive = true;
    fallible_persists : forall w u, below w u -> is_fallible w -> is_fallible u;
    fallible_plain : constructive = true ->
      forall m a L, find m (modality_at voc) = Some (a, L) -> L = no_conditions;
    atoms_persist : forall w u A, below w u -> member A (lookup nothing (atoms_at s) w) ->
      is_fallible u \/ member A (lookup nothing (atoms_at s) u);
    frames_good : forall m a L, find m (modality_at voc) = Some (a, L) -> good_frame (edge m) L
  }.

  Lemma above_is_point w u : well_formed -> below w u -> is_point w -> is_point u.
  Proof. intros Good. apply (ends_within _ _ (order_within Good) (Edges Forward)). Qed.

  Lemma lie_within_sound es a b :
    lie_within (set_of (points s)) es = true -> listed es a b -> is_point a /\ is_point b.
  Proof.
    unfold lie_within. rewrite forallb_forall. intros All Edge. apply andb_prop, (All _ Edge).
  Qed.

  Lemma stays_fallible_sound es a b :
    stays_fallible s es = true -> listed es a b -> is_fallible a -> is_fallible b.
  Proof.
    unfold stays_fallible, is_fallible. rewrite forallb_forall. intros All Edge%All Fallible.
    now rewrite Fallible in Edge.
  Qed.

  Lemma check_fallible_sound u w : check_fallible voc s = Ok u -> is_fallible w ->
    constructive = true /\ stays_fallible s (order s) = true.
  Proof.
    unfold check_fallible, is_fallible. intros H Fallible.
    destruct (fallen s) as [[]|]; [now passed H | now destruct w | now passed H].
  Qed.

  (** The test is made on the listed edges of the order. Simulations compose, so that is enough. *)
  Lemma is_confluent_sound g E :
    presents g E -> is_confluent s (graph_of (order s)) g = true -> confluent below E.
  Proof.
    unfold is_confluent. rewrite forallb_forall. intros Presents All w w' v Up. revert v.
    induction Up as [w u Up%All | w | w u w' _ First _ Second]; intros v Edge.
    - apply (in_after Presents) in Edge. destruct (row (after g) w); [easy|].
      rewrite forallb_forall in Up.
      eapply Up, arrives_sound in Edge as (v' & ? & Top%member_set_of); [|apply graph_of_presents].
      exists v'. split; [now apply (in_after Presents) | easy].
    - exists v. split; [easy | apply rt_refl].
    - destruct (First _ Edge) as (v' & (v'' & ? & ?)%Second & ?). exists v''.
      split; [easy | now apply rt_trans with v'].
  Qed.

  (** Each test is one field of [good_frame], read through the graph that presents the edges. *)
  Lemma check_frame_sound m a L : find m (modality_at voc) = Some (a, L) ->
    check_frame voc s (set_of (points s)) (graph_of (order s)) (frames_of voc s) m = Ok tt ->
    good_frame (edge m) L.
  Proof.
    unfold check_frame, frames_of, logic_of, lookup. intros Found. rewrite PositiveMap.gmapi, Found.
    simpl. intros H. passed_next H Inside.
    passed_next H TestT. passed_next H TestD. passed_next H TestB.
    pose proof (graph_of_presents (row (listed_edges s) m)) as Presents.
    assert (Within : forall a b, edge m a b -> is_point a /\ is_point b)
      by eauto using lie_within_sound.
    split; [easy | intros Has..].
    all: rewrite Has in *; unfold implies, is_reflexive, is_serial, is_symmetric in *.
    - rewrite forallb_forall in TestT.
      intros w (v & Edge & <-%Pos.eqb_eq)%member_set_of%TestT%existsb_exists.
      now apply (in_after Presents).
    - rewrite forallb_forall in TestD. intros w Some%member_set_of%TestD.
      destruct (row _ w) as [|v] eqn:Row; [easy|]. exists v. apply (in_after Presents). rewrite Row.
      now left.
    - rewrite forallb_forall in TestB. intros w v Edge.
      destruct (Within _ _ Edge) as [Subset%member_set_of%TestB%PositiveSet.subset_spec _].
      apply (in_before Presents), member_set_of, Subset, member_set_of, (in_after Presents), Edge.
    - passed H. intros []; eapply is_confluent_sound; eauto using converse_presents.
    - passed_next H Stays. passed_next H Onward. unfold if_fallible in Onward.
      rewrite forallb_forall in Onward. intros w Some%member_set_of%Onward Fallible.
      split; [|eauto using stays_fallible_sound]. rewrite Fallible in Some.
      destruct (row (after _) w) as [|v] eqn:Row; [easy|]. exists v. apply (in_after Presents).
      rewrite Row. now left.
  Qed.

  (** What holds along each listed edge of the order holds along all of it. *)
  Theorem check_conditions_sound size u : (constructive = true -> in_language voc size) ->
    check_conditions voc s (set_of (points s)) (graph_of (order s)) (frames_of voc s) = Ok u ->
      well_formed.
  Proof.
    unfold check_conditions, is_monotone. intros Language H. passed_next H Inside.
    passed_next H Flat. passed_next H Fallen. passed_next H Monotone.
    rewrite forallb_forall in Monotone.
    pose proof (fun w => check_fallible_sound _ w Fallen) as Fallible.
    assert (Persists : forall w v, below w v -> is_fallible w -> is_fallible v).
    { induction 1 as [w v Edge| |]; auto. intros Lower.
      apply (stays_fallible_sound (order s) w); trivial. now apply (Fallible w). }
    split; trivial.
    - eauto using lie_within_sound.
    - intros Kind. rewrite Kind in Flat. now destruct (order s).
    - apply Fallible.
    - now intros []%Language.
    - induction 1 as [w v [|Subset%PositiveSet.subset_spec]%Monotone%orb_prop|
                      |w v y _ First Up Second]; auto. intros [|]%First; eauto.
    - intros m a L Found. eapply check_frame_sound, every_passes, in_indexes; eauto.
  Qed.
End Soundness.
