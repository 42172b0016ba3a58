(** A certificate as proto/certificate.proto describes it, but with tables numbered from 1.
    Format 1 is the case of one modality with no name, no global assumption and no long walk. *)
From Coq Require Import List PArith String.
From Nestor Require Import Semantics.

(** A formula, whose parts and modality are indexes. *)
Inductive entry :=
| EAtom (p : string)
| EFalsum
| EAnd (A B : positive)
| EOr (A B : positive)
| EImplies (A B : positive)
| EBox (m : positive) (x : direction) (A : positive)
| EDiamond (m : positive) (x : direction) (A : positive).

Record sides := Sides { inputs : list positive; outputs : list positive }.

(** How a component hangs from an earlier one. *)
Record nesting := Nesting { parent : positive; modality : positive; heading : direction }.

(** A is the principal formula, and u the target. *)
Inductive rule :=
| Id (A : positive)
| FalsumLeft (A : positive)
| AndLeft (A : positive)
| AndRight (A : positive)
| OrLeft (A : positive)
| OrRight (A : positive)
| ImpliesLeft (A : positive)
| ImpliesRight (A : positive)
| BoxLeft (A : positive) (via : list positive) (u : positive)
| BoxRight (A u : positive)
| DiamondLeft (A u : positive)
| DiamondRight (A : positive) (via : list positive) (u : positive)
| Serial (m u : positive)
| Global (A : positive)
| Cut (A : positive)
| Lemmas (chain : list positive)
| AxiomInstance (A schema : positive)
| BoxK (A : positive) (boxes : list positive)
| DiamondK (A diamond : positive) (boxes : list positive).

Record step := Step { component : positive; applies : rule }.

Record lemma := Derived { statement : sides; anchor : option positive; derivation : list step }.

(** Each successor comes after its modality. *)
Record listed_world := World {
  atoms : list positive;
  above : list positive;
  successors : list (positive * positive)
}.

Inductive evidence :=
| ByProof (lemmas : list lemma) (steps : list step)
| ByModel (worlds : list listed_world) (interpretation : list positive).

(** The root is component 1, and the others follow. *)
Record certificate := Certify {
  modalities : list (string * logic);
  entries : list entry;
  assumptions : list positive;
  root : sides;
  nested : list (nesting * sides);
  grounds : evidence
}.

(** Format 3. What it adds stands apart, so that a term written for the others keeps its type. *)
Record extended_certificate := Extend {
  stated_semantics : semantics;
  schemas : list positive;
  fallible_worlds : list positive;
  core : certificate
}.

Coercion extended (c : certificate) : extended_certificate := Extend Birelational nil nil c.
