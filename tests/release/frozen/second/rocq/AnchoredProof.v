(* A claim with its certificate. Check it with: coqc -Q build/rocq Nestor FILE.v
   Only the last theorem needs reading. Nestor.Semantics defines its terms, and Nestor.Claims its
   notations: □ and ◇ look forward, ■ and ◆ backward, and a string is an atom. *)
From Nestor Require Import Claims.

Definition support : certificate := {|
  modalities := [(unnamed, IKt)];
  entries := [EAtom "p"; EAtom "q"; EOr 1 2; EBox 1 Forward 3; EDiamond 1 Forward 1];
  assumptions := [];
  root := Sides [4] [5];
  nested := [(Nesting 1 1 Forward, Sides [] [2])];
  grounds := ByProof
    [Derived (Sides [3] [1; 2]) None [Step 1 (OrLeft 3); Step 1 (Id 1); Step 1 (Id 2)];
    Derived (Sides [4] [5]) (Some 1) [Step 1 (DiamondRight 5 [] 2); Step 1 (BoxLeft 4 [] 2); Step 2 (Lemmas [1])]]
    [Step 1 (Lemmas [2])]
|}.

Theorem claim : valid
  {| logics := [(unnamed, IKt)];
     globals := ⟦ ⟧;
     goal := ⟦ □ ("p" ∨ "q") ⟧ ⊢ ⟦ ◇ "p" ⟧ nesting [(unnamed, Forward, ⟦ ⟧ ⊢ ⟦ "q" ⟧)] |}.
Proof. by_certificate support. Qed.
