(** Turns the problem's table of components into a nested sequent. To refute that is to give each
    component a world. *)
From Nestor Require Import Semantics Forcing Certificate Result Tables Formulas.

(** The components below the root, with their indexes, from the last to the first. *)
Definition components := list (positive * (nesting * sides)).

Inductive numbered_below : positive -> components -> Prop :=
| only_root : numbered_below 2 []
| one_more n cs how c :
    numbered_below n cs -> parent how < n -> numbered_below (Pos.succ n) ((n, (how, c)) :: cs).

Section Components.
  Variable voc : vocabulary.

  Definition all_exist : list positive -> bool := forallb (has (formula_at voc)).

  Definition load_component n (cs : components) (next : nesting * sides) : result components :=
    let (how, c) := next in
    require parent how <? n otherwise "its parent is not an earlier entry";
    require has (modality_at voc) (modality how) otherwise "there is no such modality";
    require all_exist (inputs c) && all_exist (outputs c) otherwise "there is no such formula";
    Ok ((n, next) :: cs).

  Definition load_components := each "component" load_component 2 [].

  Lemma load_components_sound listed n cs :
    load_components listed = Ok (n, cs) -> numbered_below n cs.
  Proof.
    intros H. apply each_keeps with (I := numbered_below) in H; [easy | | constructor].
    clear. unfold load_component. intros n cs next cs' Before H. passed H.
    constructor; [easy | now apply Pos.ltb_lt].
  Qed.

  Definition sequent_of (c : sides) :=
    Sequent (map' (formula_of voc) (inputs c)) (map' (formula_of voc) (outputs c)).

  (** A component comes after its parent, so its own nestings are complete when it is reached. *)
  Definition attach nestings (next : positive * (nesting * sides)) :=
    let '(n, (how, c)) := next in
    let nested := sequent_of c (row nestings n) in
    push (parent how) (name_of voc (modality how), heading how, nested) nestings.

  Definition tree (top : sides) (cs : components) : sequent :=
    sequent_of top (row (fold_left attach cs no_entries) 1).

  Variable M : model.

  Definition on_sides (w : world M) (c : sides) : Prop :=
    ~ fallible M w /\
    (forall A, In A (inputs c) -> forces M w (formula_of voc A)) /\
    (forall A, In A (outputs c) -> ~ forces M w (formula_of voc A)).

  Definition hangs (f : positive -> world M) (n : positive) (how : nesting) : Prop :=
    neighbour M (name_of voc (modality how)) (heading how) (f (parent how)) (f n).

  Definition places (f : positive -> world M) (cs : components) : Prop :=
    forall n how c, In (n, (how, c)) cs -> hangs f n how /\ on_sides (f n) c.

  Let refutes_all w nestings :=
    forall a x S, In (a, x, S) nestings -> exists v, neighbour M a x w v /\ refutes M v S.

  Lemma refutes_sequent_of w c nestings :
    refutes M w (sequent_of c nestings) <-> on_sides w c /\ refutes_all w nestings.
  Proof.
    unfold sequent_of, on_sides. rewrite !map'_is_map. split.
    - inversion 1. auto 7 using in_map.
    - intros [(Sound & Inputs & Outputs) Nested].
      constructor; trivial; intros F (A & <- & Listed)%in_map_iff; auto.
  Qed.

  Lemma numbered_bounds n cs : numbered_below n cs ->
    1 < n /\ forall k how c, In (k, (how, c)) cs -> parent how < k /\ k < n.
  Proof.
    induction 1 as [|n cs how c _ [Root IH] Less]; [easy|].
    split; [lia|]. intros k how' c' [[= <- <- <-]|Old%IH]; lia.
  Qed.

  (** By induction on the last component, whose world is the neighbour that refutes the nesting
      which it adds to its parent. *)
  Lemma attach_all n cs : numbered_below n cs -> forall nestings w,
    refutes_all w (row (fold_left attach cs nestings) 1) <->
    exists f, f 1 = w /\ places f cs /\ forall k, k < n -> refutes_all (f k) (row nestings k).
  Proof.
    induction 1 as [|n cs how c Numbered IH Less]; intros nestings w; simpl fold_left.
    { split; [|intros (f & <- & _ & All); now apply All].
      exists (fun _ => w). repeat split; try easy. intros k Less. now replace k with 1 by lia. }
    destruct (numbered_bounds _ _ Numbered) as [Root Bounds].
    rewrite IH. split; intros (f & <- & Placed & All).
    - edestruct (All _ Less) as (v & Near & [Sided Nested]%refutes_sequent_of);
        [apply in_push; auto|].
      exists (update f n v). split; [now apply update_below | split].
      + intros k how' c' [[= <- <- <-]|Old]; unfold hangs.
        * now rewrite update_same, update_below.
        * destruct (Bounds _ _ _ Old). rewrite !update_below by lia. now apply Placed.
      + intros k Below. destruct (Pos.eq_dec k n) as [->|Other]; [now rewrite update_same|].
        rewrite update_below by lia. intros a x S Listed. apply All; [lia | apply in_push; auto].
    - exists f. split; [easy | split]; [intros k how' c' Old; apply Placed; now right|].
      intros k Below a x S [[-> [= -> -> ->]]|Old]%in_push; [|apply All; [lia | easy]].
      destruct (Placed n how c) as [Near Sided]; [now left|].
      exists (f n). split; [easy|]. apply refutes_sequent_of. split; [easy | apply All; lia].
  Qed.

  Theorem refutes_tree n cs top w : numbered_below n cs ->
    refutes M w (tree top cs) <-> on_sides w top /\ exists f, f 1 = w /\ places f cs.
  Proof.
    intros Numbered. unfold tree. rewrite refutes_sequent_of, (attach_all n) by easy.
    split; intros (Sided & f & Root & Placed); (split; [easy | exists f]); [tauto|].
    split; [easy | split; [easy|]]. intros k _ a x S. unfold row. now rewrite lookup_empty.
  Qed.
End Components.
