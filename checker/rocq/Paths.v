(** The relation R of a model is given by listed edges. Under 4 and 5 it also has the ends of
    certain paths along them. It is never built: sets are pulled back along those paths. *)
From Coq Require Import Relations.
From Nestor Require Import Semantics Tables Regions Graphs.

Inductive path :=
| Edge (x : direction)
| Edges (x : direction)  (* Any number, or none. *)
| Links  (* Any number, each in either direction. *)
| Then (p q : path)
| Either (p q : path).

Definition path_of (L : logic) : path :=
  match has_4 L, has_5 L with
  | false, false => Edge Forward
  | true, false => Then (Edges Forward) (Edge Forward)
  | false, true => Either (Edge Forward) (Then (Edge Backward) (Then Links (Edge Forward)))
  | true, true => Then Links (Edge Forward)
  end.

Definition opposite x := match x with Forward => Backward | Backward => Forward end.

Fixpoint reverse (p : path) : path :=
  match p with
  | Edge x => Edge (opposite x)
  | Edges x => Edges (opposite x)
  | Links => Links
  | Then p q => Then (reverse q) (reverse p)
  | Either p q => Either (reverse p) (reverse q)
  end.

Definition along (x : direction) (E : relation positive) : relation positive :=
  match x with Forward => E | Backward => transp _ E end.

Definition towards (x : direction) (g : graph) :=
  match x with Forward => g | Backward => converse g end.

Lemma towards_presents x g E : presents g E -> presents (towards x g) (along x E).
Proof. destruct x; [easy | apply converse_presents]. Qed.

Lemma star_turned (r s : relation positive) a b :
  (forall c d, r c d -> s d c) -> star r a b -> star s b a.
Proof. intros Turn. induction 1; eauto using rt_step, rt_refl, rt_trans. Qed.

(** F1 for the relation r. F2 is the same for its converse. *)
Definition confluent (le r : relation positive) : Prop :=
  forall w w' v, le w w' -> r w v -> exists v', r w' v' /\ le v v'.

Lemma confluent_star le r : confluent le r -> confluent le (star r).
Proof.
  intros Confluent w w' v Up Path. revert w' Up.
  induction Path as [w v Edge | w | w u v _ First _ Second]; intros w' Up.
  - destruct (Confluent w w' v) as (v' & ? & ?); eauto using rt_step.
  - eauto using rt_refl.
  - destruct (First _ Up) as (u' & ? & (v' & ? & ?)%Second). eauto using rt_trans.
Qed.

Section Paths.
  Variable E : relation positive.

  Definition link a b := E a b \/ E b a.

  Fixpoint ends (p : path) : relation positive :=
    match p with
    | Edge x => along x E
    | Edges x => star (along x E)
    | Links => star link
    | Then p q => fun a c => exists b, ends p a b /\ ends q b c
    | Either p q => fun a b => ends p a b \/ ends q a b
    end.

  Lemma links_turned a b : star link a b -> star link b a.
  Proof. apply star_turned. unfold link. tauto. Qed.

  Lemma ends_reverse p : forall a b, ends (reverse p) a b <-> ends p b a.
  Proof.
    induction p as [x|x| |p IHp q IHq|p IHp q IHq]; simpl; intros a b.
    - now destruct x.
    - split; apply star_turned; now destruct x.
    - split; apply links_turned.
    - setoid_rewrite IHp. setoid_rewrite IHq. split; intros (c & ? & ?); eauto.
    - now rewrite IHp, IHq.
  Qed.

  (** Confluence survives union, composition and repetition, of which every path is made. *)
  Lemma ends_confluent le : (forall x, confluent le (along x E)) -> forall p, confluent le (ends p).
  Proof.
    intros Both p.
    induction p as [x|x| |p IHp q IHq|p IHp q IHq]; simpl; auto using confluent_star.
    - apply confluent_star. unfold link. intros w w' v Up [Edge|Edge].
      + destruct (Both Forward w w' v) as (v' & ? & ?); eauto.
      + destruct (Both Backward w w' v) as (v' & ? & ?); eauto.
    - intros w w' v Up (u & First & Second). destruct (IHp _ _ _ Up First) as (u' & ? & Up').
      destruct (IHq _ _ _ Up' Second) as (v' & ? & ?). eauto.
    - intros w w' v Up [Path|Path]; [edestruct IHp as (v' & ? & ?) | edestruct IHq as (v' & ? & ?)];
        eauto.
  Qed.

  (** A path that moves at all stops at an end of some edge. *)
  Lemma ends_within (P : positive -> Prop) :
    (forall a b, E a b -> P a /\ P b) -> forall p a b, ends p a b -> P a -> P b.
  Proof.
    intros Within p.
    assert (Step : forall x a b, along x E a b -> P b) by now intros [] a b []%Within.
    induction p; simpl; intros a b Path.
    - eauto.
    - induction Path; eauto.
    - induction Path as [a b [[]%Within|[]%Within]| |]; auto.
    - destruct Path as (c & ? & ?). eauto.
    - destruct Path; eauto.
  Qed.

  Variable L : logic.
  Notation R := (ends (path_of L)).

  Lemma has_listed a b : E a b -> R a b.
  Proof. unfold path_of. destruct (has_4 L), (has_5 L); simpl; eauto using rt_refl. Qed.

  Lemma link_on a b c : star link a b -> link b c -> star link a c.
  Proof. eauto using rt_trans, rt_step. Qed.

  Lemma closed_under_4 : has_4 L = true -> forall a b c, R a b -> R b c -> R a c.
  Proof.
    unfold path_of. intros -> a b c.
    destruct (has_5 L); simpl; intros (p & First & Edge) (q & Second & Last); exists q;
      (split; [|easy]).
    - apply rt_trans with b; [apply link_on with p; [|left]|]; easy.
    - eauto using rt_trans, rt_step.
  Qed.

  Lemma ends_with_edge a b : R a b -> has_5 L = true -> exists p, star link a p /\ E p b.
  Proof.
    unfold path_of. intros Path Has. rewrite Has in Path. destruct (has_4 L); [easy|].
    destruct Path as [|(p & Back & q & Middle & Last)]; [eauto using rt_refl|].
    exists q. split; [|easy]. apply rt_trans with p; [apply rt_step; now right | easy].
  Qed.

  Lemma closed_under_5 : has_5 L = true -> forall a b c, R a b -> R a c -> R b c.
  Proof.
    intros Has a b c (p & ToP & EdgeB)%ends_with_edge (q & ToQ & EdgeC)%ends_with_edge; trivial.
    assert (star link p q) by eauto using rt_trans, links_turned.
    unfold path_of. rewrite Has. destruct (has_4 L); simpl; [|right; exists p; eauto].
    exists q. split; [|easy]. apply rt_trans with p; [apply rt_step; now right | easy].
  Qed.

  (** Walk the path backwards, so that its first edge serves as the last. *)
  Lemma keeps_symmetry : (forall a b, E a b -> E b a) -> forall a b, R a b -> R b a.
  Proof.
    intros Turn.
    assert (Rotate : forall r : relation positive, (forall a b, r a b <-> E a b) -> forall a b,
              (exists p, star r a p /\ E p b) -> exists p, star r b p /\ E p a).
    { intros r Same a b (p & [|c ? First%Same Rest%clos_rt1n_rt]%clos_rt_rt1n & Last);
      [eauto using rt_refl|].
      exists c. split; [|auto]. apply (star_turned r); [intros ? ?; rewrite !Same; auto|].
      eapply rt_trans; [eassumption | now apply rt_step, Same]. }
    unfold path_of. destruct (has_4 L), (has_5 L); simpl; trivial.
    - apply Rotate. unfold link. intuition.
    - now apply Rotate.
    - intros a b [|(p & Back & q & Middle%links_turned & Last)]; [auto | right; exists q; eauto].
  Qed.
End Paths.

(** Only 5 needs the graph with each edge in both directions. *)
Record frame := Frame { directed : graph; undirected : option graph }.

Definition both_ways (es : edges) : edges :=
  fold_left (fun all '(a, b) => (b, a) :: (a, b) :: all) es [].

Definition frame_of (L : logic) (es : edges) : frame :=
  Frame (graph_of es) (if has_5 L then Some (graph_of (both_ways es)) else None).

Lemma both_ways_presents es : presents (graph_of (both_ways es)) (link (listed es)).
Proof.
  enough (Same : forall a b, listed (both_ways es) a b <-> link (listed es) a b).
  { destruct (graph_of_presents (both_ways es)). split; intros a b; now rewrite <- Same. }
  unfold both_ways, link, listed. intros a b.
  induction es as [|[c d] es IH] using rev_ind; [simpl; tauto|].
  rewrite fold_left_app, !in_app_iff. simpl. rewrite !pair_equal_spec. tauto.
Qed.

Section PullingBack.
  Variables (points : list positive) (all : set).

  Fixpoint pull_back (fr : frame) (p : path) (target : region) : option region :=
    match p with
    | Edge x => Some (preimage points all (towards x (directed fr)) target)
    | Edges x => ancestors points all (towards x (directed fr)) target
    | Links => match undirected fr with Some g => ancestors points all g target | None => None end
    | Then p q =>
        match pull_back fr q target with Some middle => pull_back fr p middle | None => None end
    | Either p q =>
        match pull_back fr p target, pull_back fr q target with
        | Some first, Some second => Some (either first second)
        | _, _ => None
        end
    end.

  (** By induction on the path, whose middle in [Then] is a point because no edge leaves the
      points. *)
  Theorem pull_back_leads L es p :
    (forall a b, listed es a b -> member a all /\ member b all) -> forall target found,
    pull_back (frame_of L es) p target = Some found -> leads all (ends (listed es) p) target found.
  Proof.
    intros Within. pose proof (fun x => towards_presents x _ _ (graph_of_presents es)) as Presents.
    induction p as [x|x| |p IHp q IHq|p IHp q IHq]; simpl; intros target found H.
    - injection H as <-. apply preimage_leads; [easy|]. destruct x; now intros a b []%Within.
    - eapply ancestors_leads; eauto. destruct x; now intros a b []%Within.
    - destruct (has_5 L); [|easy]. eapply ancestors_leads; eauto using both_ways_presents.
      now intros a b [[]%Within|[]%Within].
    - destruct (pull_back _ q _) as [middle|] eqn:Second; [|easy].
      intros a Point. rewrite (IHp _ _ H a Point).
      pose proof (fun b Path => IHq _ _ Second b (ends_within _ _ Within p a b Path Point))
        as Middle.
      split; [intros (b & Path & (c & ? & ?)%(Middle b Path)); eauto|].
      intros (c & (b & Path & ?) & ?). exists b. rewrite (Middle b Path). eauto.
    - destruct (pull_back _ p _) eqn:First; [|easy].
      destruct (pull_back _ q _) eqn:Second; [injection H as <- | easy].
      intros a Point. rewrite covers_either, (IHp _ _ First a Point), (IHq _ _ Second a Point).
      split; [intros [(b & ? & ?)|(b & ? & ?)] | intros (b & [|] & ?)]; eauto.
  Qed.
End PullingBack.
