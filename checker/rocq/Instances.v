(** The rule AXIOM: an instance of a schema holds throughout a frame that validates the schema. *)
From Nestor Require Import Semantics Forcing Certificate Tables Formulas.

Definition same_direction (x y : direction) : bool :=
  match x, y with Forward, Forward | Backward, Backward => true | _, _ => false end.

Lemma same_modality m n x y : (m =? n) && same_direction x y = true -> m = n /\ x = y.
Proof. intros [->%Pos.eqb_eq Same]%andb_prop. now destruct x, y. Qed.

Section Instances.
  Variable voc : vocabulary.

  (** What each subformula of the schema must become, if A is an instance at all. *)
  Definition images (schema A : positive) : table positive :=
    let pass_down image B :=
      fold_left (fun image '(part, its_image) => put part its_image image)
        (combine (parts_at voc B) (parts_at voc (lookup 1 image B))) image in
    fold_left pass_down (subformulas voc schema) (put schema A no_entries).

  Definition becomes (image : table positive) (B C : positive) : bool :=
    match find B image with Some found => found =? C | None => false end.

  Definition keeps_shape (image : table positive) (B : positive) : bool :=
    match entry_at voc B, entry_at voc (lookup 1 image B) with
    | Some (EAtom _), Some _ | Some EFalsum, Some EFalsum => true
    | Some (EAnd C D), Some (EAnd C' D') | Some (EOr C D), Some (EOr C' D')
    | Some (EImplies C D), Some (EImplies C' D') => becomes image C C' && becomes image D D'
    | Some (EBox m x C), Some (EBox n y C') | Some (EDiamond m x C), Some (EDiamond n y C') =>
        (m =? n) && same_direction x y && becomes image C C'
    | _, _ => false
    end.

  Definition is_instance (schema A : positive) : bool :=
    let image := images schema A in
    becomes image schema A && forallb (keeps_shape image) (indexes image).

  Variable M : model.
  Hypothesis Coherent : coherent voc (formula_at voc).
  Hypothesis Explosion : forall A w, fallible M w -> forces M w (formula_of voc A).

  (** An atom holds where its image does. *)
  Definition substituted (image : table positive) : valuation M.
  Proof.
    refine {| holds w p := forall B, entry_at voc B = Some (EAtom p) ->
                             forces M w (formula_of voc (lookup 1 image B)) |};
      eauto using persistence.
  Defined.

  (** By induction on the subformula of the schema, whose image has the same connective. *)
  Lemma substitution image : forallb (keeps_shape image) (indexes image) = true ->
    forall B C, becomes image B C = true -> forall w,
      forces (Model M (substituted image)) w (formula_of voc B) <-> forces M w (formula_of voc C).
  Proof.
    rewrite forallb_forall. intros Shapes B. pattern B. apply (entry_induction voc _ Coherent).
    clear B. intros B IH C Becomes w. unfold becomes in Becomes.
    destruct (find B image) eqn:Found; [apply Pos.eqb_eq in Becomes as -> | easy].
    assert (Image : lookup 1 image B = C) by (unfold lookup; now rewrite Found).
    apply in_indexes, Shapes in Found. unfold keeps_shape in Found. rewrite Image in Found.
    destruct (entry_at voc B) as [e|] eqn:Entry; [|easy]. specialize (fun D => IH e D eq_refl).
    rewrite (entry_unfolds _ _ _ Coherent Entry). destruct e as [p| |D E|D E|D E|m x D|m x D].
    { split; [intros All; rewrite <- Image; now apply All|]. intros Holds B' Other.
      now rewrite (entries_differ _ _ _ _ Coherent Other Entry), Image. }
    all: destruct (entry_at voc C) as [[]|] eqn:Its; try discriminate Found.
    all: rewrite (entry_unfolds _ _ _ Coherent Its); simpl in IH |- *; fold (formula_of voc).
    1: easy.
    1-3: apply andb_prop in Found as [Left Right];
      setoid_rewrite (IH D (or_introl eq_refl) _ Left);
      now setoid_rewrite (IH E (or_intror (or_introl eq_refl)) _ Right).
    all: apply andb_prop in Found as [[<- <-]%same_modality Body].
    all: now setoid_rewrite (IH D (or_introl eq_refl) _ Body).
  Qed.

  Theorem instance_holds schema A w : is_instance schema A = true ->
    validates M (formula_of voc schema) -> forces M w (formula_of voc A).
  Proof.
    intros [Becomes Shapes]%andb_prop Validates.
    apply (substitution _ Shapes _ _ Becomes), Validates.
  Qed.
End Instances.
