(** The sequent at one place of a derivation, and how the rules change it. *)
From Nestor Require Import Semantics Forcing Certificate Tables Formulas Components Lifting Walks.

Inductive side := Input | Output.

Record state := State {
  fresh : positive;  (* The components are the indexes below this one. *)
  nestings : table nesting;
  lefts : table set;
  rights : table set;
  intact : bool  (* Whether it still contains the problem, so that anchored lemmas apply. *)
}.

Definition on (i : side) (w : positive) (s : state) : set :=
  lookup nothing (match i with Input => lefts s | Output => rights s end) w.

Definition assign (w : positive) (ins outs : set) (s : state) : state :=
  State (fresh s) (nestings s) (put w ins (lefts s)) (put w outs (rights s)) (intact s).

Definition add (i : side) (w A : positive) (s : state) : state :=
  match i with
  | Input => assign w (insert A (on Input w s)) (on Output w s) s
  | Output => assign w (on Input w s) (insert A (on Output w s)) s
  end.

Definition open (how : nesting) (s : state) : state :=
  assign (fresh s) nothing nothing
    (State (Pos.succ (fresh s)) (put (fresh s) how (nestings s)) (lefts s) (rights s) (intact s)).

Definition delete_outputs (s : state) : state :=
  State (fresh s) (nestings s) (lefts s) no_entries false.

(** What is left when a rule moves to a higher world. A classical model has no other. *)
Definition ascend (K : semantics) (s : state) : state :=
  if is_classical K then s else delete_outputs s.

Definition blank : state := State 2 no_entries no_entries no_entries false.

Definition lay_component (s : state) (next : positive * (nesting * sides)) : state :=
  let '(n, (how, c)) := next in
  assign n (set_of (inputs c)) (set_of (outputs c))
    (State (fresh s) (put n how (nestings s)) (lefts s) (rights s) (intact s)).

(** The problem, whose components are below n. *)
Definition lay_out (n : positive) (top : sides) (cs : components) : state :=
  fold_left lay_component cs
    (assign 1 (set_of (inputs top)) (set_of (outputs top))
      (State n no_entries no_entries no_entries true)).

Definition is_forward x := match x with Forward => true | Backward => false end.

Definition moves_forward (L : logic) (m : positive) (s : state) (w u : positive) : bool :=
  let is_nested child above forward :=
    match find child (nestings s) with
    | Some how => (child <? fresh s) && (parent how =? above) && (modality how =? m) &&
                  (has_B L || Bool.eqb (is_forward (heading how)) forward)
    | None => false
    end in
  is_nested u w true || is_nested w u false || has_T L && (w =? u).

Definition walks (voc : vocabulary) (s : state) m x (w : positive) via (u : positive) : bool :=
  let L := logic_of voc m in
  match x with
  | Forward => reaches L (moves_forward L m s) w via u
  | Backward => reaches L (moves_forward L m s) u (rev' via) w
  end.

Section Meaning.
  Variables (voc : vocabulary) (M : model).

  Definition stands (i : side) (w : world M) (A : positive) : Prop :=
    match i with
    | Input => forces M w (formula_of voc A)
    | Output => ~ forces M w (formula_of voc A)
    end.

  Definition all_stand i w (formulas : set) := forall A, member A formulas -> stands i w A.

  (** Without F1 and F2 there is just the root, whose world must not be fallible. *)
  Definition may_lie_in (f : positive -> world M) (size : positive) : Prop :=
    birelational M \/ size = 2 /\ ~ fallible M (f 1).

  Record fits (f : positive -> world M) (s : state) : Prop := {
    fits_nestings : embeds voc M f (nestings s) (fresh s);
    fits_sides : forall i w, w < fresh s -> all_stand i (f w) (on i w s);
    fits_frame : may_lie_in f (fresh s)
  }.

  Lemma nothing_stands i w : all_stand i w nothing.
  Proof. intros A []%member_nothing. Qed.

  Lemma fits_infallible f s w : fits f s -> w < fresh s -> ~ fallible M (f w).
  Proof. intros [_ _ [Tame|[Size Root]]] Less; [apply Tame | now replace w with 1 by lia]. Qed.

  Lemma fits_blank w : ~ fallible M w -> fits (fun _ => w) blank.
  Proof.
    split; [intros u how; simpl; now rewrite PositiveMap.gempty | | now right].
    intros [] u _; unfold on; simpl; rewrite lookup_empty; apply nothing_stands.
  Qed.

  Lemma fits_assign f s w ins outs :
    may_lie_in f (fresh s) -> embeds voc M f (nestings s) (fresh s) ->
    (forall i u, u < fresh s -> u <> w -> all_stand i (f u) (on i u s)) ->
    (w < fresh s -> all_stand Input (f w) ins /\ all_stand Output (f w) outs) ->
    fits f (assign w ins outs s).
  Proof.
    intros Lies Embeds Others Here. split; [easy | | easy]. intros i u Less.
    specialize (Others i u Less).
    unfold on in *. destruct i; simpl in *; rewrite lookup_put;
      destruct (Pos.eqb_spec u w) as [->|]; tauto.
  Qed.

  (** By induction on the components laid, each of which f already places. *)
  Lemma fits_lay_out f n top cs : numbered_below n cs -> may_lie_in f n ->
    on_sides voc M (f 1) top -> places voc M f cs -> fits f (lay_out n top cs).
  Proof.
    intros [_ Bounds]%numbered_bounds Lies Top Placed.
    assert (Sided : forall w c, on_sides voc M w c ->
              all_stand Input w (set_of (inputs c)) /\ all_stand Output w (set_of (outputs c))).
    { intros w c (_ & Ins & Outs). split; intros A Listed%member_set_of; simpl; auto. }
    unfold lay_out. induction cs as [|[k [how c]] cs IH] using rev_ind.
    - apply fits_assign; auto; [intros u how; simpl; now rewrite PositiveMap.gempty|].
      intros [] u _ _; unfold on; simpl; rewrite lookup_empty; apply nothing_stands.
    - rewrite fold_left_app. destruct IH as [Embeds Stand Lies'].
      1, 2: intros k' how' c' Listed; first [apply (Bounds k' how' c') | apply Placed];
        auto with datatypes.
      destruct (Bounds k how c), (Placed k how c); auto with datatypes.
      apply fits_assign; auto; [|intros i u Less _; now apply (Stand i)].
      intros u how' Less. simpl. rewrite find_put.
      destruct (Pos.eqb_spec u k) as [->|]; [now intros [= <-] | now apply Embeds].
  Qed.

  Lemma fits_update f s n v : fresh s <= n -> fits f s -> fits (update f n v) s.
  Proof.
    intros Beyond [Embeds Stand Lies]. split.
    - intros u how Less Found. destruct (Embeds u how Less Found). unfold hangs.
      now rewrite !update_below by lia.
    - intros i w Less. rewrite update_below by lia. auto.
    - destruct Lies as [|[Size Root]]; [now left | right]. now rewrite update_below by lia.
  Qed.

  Variable base : state.

  (** f refutes the sequent, and the problem too if the sequent is said to contain it. *)
  Definition realizes f (s : state) : Prop :=
    fits f s /\ (intact s = true -> fresh base <= fresh s /\ fits f base).

  Definition refutable (s : state) : Prop := exists f, realizes f s.

  Lemma realizes_assign f s w ins outs : realizes f s ->
    (w < fresh s -> all_stand Input (f w) ins /\ all_stand Output (f w) outs) ->
    realizes f (assign w ins outs s).
  Proof. intros [[Embeds Stand Lies] Base] Here. split; [apply fits_assign; auto | easy]. Qed.

  Lemma insert_stands i w A formulas :
    stands i w A -> all_stand i w formulas -> all_stand i w (insert A formulas).
  Proof. intros New Old B [->|]%PositiveSet.add_spec; auto. Qed.

  Lemma realizes_add f s i w A : realizes f s -> stands i (f w) A -> realizes f (add i w A s).
  Proof.
    intros Realizes Stands. pose proof (fits_sides _ _ (proj1 Realizes)).
    destruct i; apply realizes_assign; auto using insert_stands.
  Qed.

  Lemma realizes_open f s w m x v : birelational M -> realizes f s -> w < fresh s ->
    neighbour M (name_of voc m) x (f w) v ->
      realizes (update f (fresh s) v) (open (Nesting w m x) s).
  Proof.
    intros Tame [[Embeds Stand _] Base] Less Near. split.
    - apply fits_assign; simpl; auto using nothing_stands.
      + now left.
      + apply embeds_leaf; [|rewrite PositiveMap.gss; now intros ? [= <-]].
        intros u how Below. rewrite PositiveMap.gso by lia. auto.
      + intros i u Below Other. rewrite update_below by lia. apply (Stand i). lia.
    - intros [Size Fits]%Base. split; [simpl; lia | now apply fits_update].
  Qed.

  (** The tree follows by [lifting], or else it is the root alone. Inputs persist. *)
  Lemma realizes_higher f s w v : realizes f s -> w < fresh s -> le M (f w) v -> ~ fallible M v ->
    exists g, realizes g (delete_outputs s) /\ g w = v.
  Proof.
    intros [[Embeds Stand Lies] _] Less Up Sound.
    assert (exists g, may_lie_in g (fresh s) /\ embeds voc M g (nestings s) (fresh s) /\
              (w < fresh s -> g w = v) /\ forall u, u < fresh s -> le M (f u) (g u))
      as (g & Lies' & Embedded & Moved & Higher).
    { destruct Lies as [Tame|[Size _]].
      - destruct (lifting voc M _ _ _ Tame Embeds _ _ Up) as [g ?]. exists g. now split; [left|].
      - exists (fun _ => v). split; [now right | split; [|split; [easy|]]].
        + intros u how Below Found. destruct (Embeds u how Below Found). lia.
        + intros u Below. now replace u with w by lia. }
    exists g. split; [|auto]. split; [split; [easy | | easy] | easy]. intros [] u Below.
    - intros A Member. apply persistence with (f u); [auto | now apply (Stand Input)].
    - unfold on. simpl. rewrite lookup_empty. apply nothing_stands.
  Qed.

  Lemma realizes_raised K f s w v : frame_for K M -> realizes f s -> w < fresh s ->
    le M (f w) v -> ~ fallible M v -> exists g, realizes g (ascend K s) /\ g w = v.
  Proof.
    destruct K; [intros _; apply realizes_higher | | intros _; apply realizes_higher].
    intros [_ Flat] Realizes _ Same%Flat _. eauto.
  Qed.

  (** Each forward move follows R, by a nesting or by B or T, so [reaches_sound] applies. *)
  Lemma walks_sound f s m x w via u : fits f s -> meets (R M (name_of voc m)) (logic_of voc m) ->
    walks voc s m x w via u = true -> neighbour M (name_of voc m) x (f w) (f u).
  Proof.
    intros [Embeds _ _] Meets.
    enough (forall w u, moves_forward (logic_of voc m) m s w u = true ->
      R M (name_of voc m) (f w) (f u))
      by (destruct x; now apply (reaches_sound _ _ (R M _) f)).
    clear x w via u. intros w u [[Nested|Nested]%orb_prop | [Has ->%Pos.eqb_eq]%andb_prop]%orb_prop.
    3: now apply (reflexive _ _ Meets).
    all: destruct (find _ _) as [[p m' x]|] eqn:Found; [simpl in Nested | easy].
    all: rewrite !andb_true_iff, orb_true_iff, Pos.ltb_lt, !Pos.eqb_eq in Nested.
    all: destruct Nested as [[[Less <-] <-] Way], (Embeds _ _ Less Found) as [_ Near].
    all: destruct x, Way; try easy; now apply (symmetric _ _ Meets).
  Qed.
End Meaning.
