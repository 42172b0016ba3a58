(** Finite relations, and the sets of points from which they lead into a given set. *)
From Coq Require Import Relations.
From Nestor Require Import Tables Regions.

Notation edges := (list (positive * positive)).
Notation star := (clos_refl_trans positive).

Definition listed (es : edges) : relation positive := fun a b => In (a, b) es.

Record graph := Graph { after : table (list positive); before : table (list positive) }.

Record presents (g : graph) (r : relation positive) : Prop := {
  in_after : forall a b, In b (row (after g) a) <-> r a b;
  in_before : forall a b, In a (row (before g) b) <-> r a b
}.
Arguments in_after {g r}.
Arguments in_before {g r}.

Definition graph_of (es : edges) : graph :=
  fold_left (fun g '(a, b) => Graph (push a b (after g)) (push b a (before g))) es
    (Graph no_entries no_entries).

Definition converse (g : graph) : graph := Graph (before g) (after g).

Lemma graph_of_presents es : presents (graph_of es) (listed es).
Proof.
  unfold graph_of, listed. split; intros a b; induction es as [|[c d] es IH] using rev_ind.
  1, 3: unfold row; simpl; now rewrite lookup_empty.
  all: rewrite fold_left_app, in_app_iff; simpl; rewrite in_push; intuition congruence.
Qed.

Lemma converse_presents g r : presents g r -> presents (converse g) (transp _ r).
Proof. intros [After Before]. split; intros a b; [apply Before | apply After]. Qed.

Definition visit (progress : region * list positive) (b : positive) :=
  let (seen, todo) := progress in if within seen b then progress else (extend b seen, b :: todo).

(** Follows [next] until nothing is left to do, or a point that is [wanted] is on top. Each point is
    taken once, so the list of all points is fuel enough. *)
Fixpoint explore (fuel : list positive) next (wanted : positive -> bool) progress :=
  match progress, fuel with
  | (seen, a :: todo), _ :: fuel =>
      if wanted a then progress
      else explore fuel next wanted (fold_left visit (row next a) (seen, todo))
  | _, _ => progress
  end.

Section Exploring.
  Variables (all : set) (next : table (list positive)) (start : region).
  Variable reached : positive -> Prop.
  Hypothesis Closed : forall a b, reached a -> In b (row next a) -> reached b.

  (** [due] has what is still to be visited from the point taken last. *)
  Record explored (due : list positive) (seen : region) (todo : list positive) : Prop := {
    keeps_start : forall a, covers start a -> covers seen a;
    only_reached : forall a, member a all /\ covers seen a \/ In a todo \/ In a due -> reached a;
    misses_none : forall a b, member a all -> covers seen a -> In b (row next a) ->
      In a todo \/ In b due \/ covers seen b
  }.

  Lemma visit_explored due : forall seen todo,
    explored due seen todo -> uncurry (explored []) (fold_left visit due (seen, todo)).
  Proof.
    induction due as [|c due IH]; [easy|]. intros seen todo [Keeps Only Misses]. simpl in *.
    destruct (within seen c) eqn:Seen; apply IH; (split; simpl;
      [intros a; specialize (Keeps a) | intros a; specialize (Only a)
      | intros a b; specialize (Misses a b)]);
      autorewrite with sets; intuition (subst; auto).
  Qed.

  Lemma explore_explored wanted fuel : forall progress,
    uncurry (explored []) progress -> uncurry (explored []) (explore fuel next wanted progress).
  Proof.
    induction fuel as [|x fuel IH]; intros [seen [|a todo]] Before; simpl; trivial.
    destruct (wanted a); [easy|]. apply IH, visit_explored. destruct Before as [Keeps Only Misses].
    simpl in *. split; simpl; trivial.
    - intros b [|[|]]; eauto 6.
    - intros b c Point Seen Edge. destruct (Misses b c Point Seen Edge) as [[->|]|[[]|]]; auto.
  Qed.
End Exploring.

(** Whether a path leads from a into [target]. Most that do have at most one edge. *)
Definition arrives (fuel : list positive) (g : graph) (target : set) (a : positive) : bool :=
  let wanted b := mem b target in
  if existsb wanted (a :: row (after g) a) then true
  else existsb wanted (snd (explore fuel (after g) wanted (extend a (Const false), [a]))).

(** All that the search has yet to visit lies on a path from a. *)
Lemma arrives_sound fuel g r target a :
  presents g r -> arrives fuel g target a = true -> exists b, star r a b /\ member b target.
Proof.
  unfold arrives. intros Presents. destruct (existsb _ (a :: _)) eqn:Near.
  { apply existsb_exists in Near as (b & [->|Edge%(in_after Presents)] & Member);
      eauto using rt_refl, rt_step. }
  intros (b & Left & Member)%existsb_exists. exists b. split; [|easy].
  set (final := explore _ _ _ _) in Left.
  enough (Explored : uncurry (explored nothing (after g) (Const false) (star r a) []) final).
  { destruct final. apply Explored. auto. }
  apply explore_explored.
  - intros c d Path Edge%(in_after Presents). eauto using rt_trans, rt_step.
  - split; [easy | intros c | intros c d]; rewrite member_nothing; simpl;
      intuition (subst; auto using rt_refl).
Qed.

(** What is left of the fuel after eight units for each node of the trie. *)
Fixpoint spend (s : set) (fuel : list positive) : list positive :=
  match s, fuel with
  | PositiveSet.Node l _ r, _ :: _ => spend r (spend l (skipn 8 fuel))
  | _, _ => fuel
  end.

Section Regions.
  (** The points, as a list and as a set. *)
  Variables (points : list positive) (all : set).

  (** That [found] has just the points from which r leads into [target]. *)
  Definition leads (r : relation positive) (target found : region) : Prop :=
    forall a, member a all -> covers found a <-> exists b, r a b /\ covers target b.

  Definition sources (g : graph) (targets : list positive) : region :=
    fold_left (fun found b => fold_left (fun found a => extend a found) (row (before g) b) found)
      targets (Const false).

  (** From a small target it is quicker to go back than to try every point. *)
  Definition preimage (g : graph) (target : region) : region :=
    let members := restrict all target in
    match spend members points with
    | [] => passing (existsb (within target)) false all (after g)
    | _ => sources g (PositiveSet.elements members)
    end.

  (** By induction on the targets, and for the last of them on its predecessors. *)
  Lemma covers_sources g a targets :
    covers (sources g targets) a <-> exists b, In a (row (before g) b) /\ In b targets.
  Proof.
    unfold sources. induction targets as [|b targets IH] using rev_ind;
      [now split; [|intros (b & _ & [])]|].
    rewrite fold_left_app. setoid_rewrite in_app_iff. simpl.
    transitivity (In a (row (before g) b) \/ exists c, In a (row (before g) c) /\ In c targets).
    - rewrite <- IH. induction (row (before g) b) as [|c cs Earlier] using rev_ind; [simpl; tauto|].
      rewrite fold_left_app, in_app_iff. simpl. rewrite covers_extend. intuition.
    - split; [intros [|(c & ? & ?)] | intros (c & ? & [|[->|[]]])]; eauto.
  Qed.

  Lemma preimage_leads g r target : presents g r ->
    (forall a b, r a b -> member a all /\ member b all) ->
    leads r target (preimage g target).
  Proof.
    intros Presents Within a Point. unfold preimage. destruct (spend _ _).
    - rewrite within_passing with (d := []), existsb_exists by easy.
      now setoid_rewrite <- (in_after Presents).
    - rewrite covers_sources. setoid_rewrite (in_before Presents). setoid_rewrite in_elements.
      setoid_rewrite member_restrict. split; intros (b & Edge & Member); exists b; [tauto|].
      now destruct (Within _ _ Edge).
  Qed.

  (** The points with a path into [target]. There is no answer only if the fuel runs out. *)
  Definition ancestors (g : graph) (target : region) : option region :=
    let near := preimage g target in
    let new := match near with Const false => near | _ => both near (flip target) end in
    match explore points (before g) (fun _ => false)
            (either target near, PositiveSet.elements (restrict all new)) with
    | (seen, []) => Some seen
    | _ => None
    end.

  (** The search sees only ancestors, and once nothing is left to do, what it has seen is closed
      under predecessors and so has them all. *)
  Lemma ancestors_leads g r target found :
    presents g r -> (forall a b, r a b -> member a all /\ member b all) ->
    ancestors g target = Some found -> leads (star r) target found.
  Proof.
    unfold ancestors. intros Presents Within H.
    pose proof (preimage_leads g r target Presents Within) as Near.
    set (near := preimage g target) in *.
    replace (match near with Const false => near | _ => _ end) with (both near (flip target)) in H
      by now destruct near as [[]|].
    set (final := explore _ _ _ _) in H. set (reached a := exists b, star r a b /\ covers target b).
    assert (Explored : uncurry (explored all (before g) target reached []) final).
    { apply explore_explored; unfold reached.
      - intros b a (c & Path & Member) Edge%(in_before Presents). eauto using rt_trans, rt_step.
      - split; [intros a | intros a | intros a b]; rewrite ?in_elements; autorewrite with sets.
        + auto.
        + intros [[Point [|Step]]|[(Point & Step & _)|[]]]; [eauto using rt_refl | ..];
            apply (Near a Point) in Step as (b & ? & ?); eauto using rt_step.
        + intros Point Seen Edge%(in_before Presents). rewrite (Near b) by apply (Within _ _ Edge).
          destruct (within target a) eqn:Member; [eauto 7 | left; now destruct Seen]. }
    destruct final as [seen [|]]; [injection H as -> | easy].
    destruct Explored as [Keeps Only Misses].
    intros a Point. split; [intros Seen; apply Only; auto|].
    intros (b & Path%clos_rt_rt1n & Member).
    clear Point. induction Path as [|a c b Edge _ IH]; [auto|]. destruct (Within _ _ Edge).
    apply (in_before Presents) in Edge. now destruct (Misses c a) as [|[|]]; auto.
  Qed.
End Regions.
