(* A claim with its certificate. Check it with: coqc -Q build/rocq Nestor FILE.v
   Only the last theorem needs reading. Nestor.Semantics defines its terms, and Nestor.Claims its
   notations: □ and ◇ look forward, ■ and ◆ backward, and a string is an atom. *)
From Nestor Require Import Claims.

Definition support : certificate := {|
  modalities := [("k", IKtTB4); ("b", IKtD45)];
  entries := [EAtom "p"; EBox 1 Forward 1; EBox 2 Forward 1; EImplies 2 3; EBox 2 Forward 3;
    EDiamond 2 Forward 1; EAnd 5 6; EImplies 2 7];
  assumptions := [4];
  root := Sides [] [8];
  nested := [];
  grounds := ByProof
    [Derived (Sides [] [4]) None [Step 1 (Global 4); Step 1 (Id 4)];
    Derived (Sides [2; 4] [3]) None [Step 1 (ImpliesLeft 4); Step 1 (Id 2); Step 1 (Id 3)];
    Derived (Sides [3] [5]) None [Step 1 (BoxRight 5 2); Step 2 (BoxRight 3 3); Step 1 (BoxLeft 3 [2] 3); Step 3 (Id 1)];
    Derived (Sides [5; 6] [7]) None [Step 1 (AndRight 7); Step 1 (Id 5); Step 1 (Id 6)];
    Derived (Sides [1] [1]) None [Step 1 (Id 1)];
    Derived (Sides [3] [6]) None [Step 1 (Serial 2 2); Step 1 (DiamondRight 6 [] 2); Step 1 (BoxLeft 3 [] 2);
    Step 2 (Lemmas [5])];
    Derived (Sides [3] [7]) None [Step 1 (Lemmas [3; 6; 4])];
    Derived (Sides [2] [7]) None [Step 1 (Lemmas [1; 7; 2])];
    Derived (Sides [] [8]) None [Step 1 (ImpliesRight 8); Step 1 (Lemmas [8])]]
    [Step 1 (Lemmas [9])]
|}.

Theorem claim : valid
  {| logics := [("k", IKtTB4); ("b", IKtD45)];
     globals := ⟦ □⟨"k"⟩ "p" → □⟨"b"⟩ "p" ⟧;
     goal := ⟦ ⟧ ⊢ ⟦ □⟨"k"⟩ "p" → □⟨"b"⟩ □⟨"b"⟩ "p" ∧ ◇⟨"b"⟩ "p" ⟧ |}.
Proof. by_certificate support. Qed.
