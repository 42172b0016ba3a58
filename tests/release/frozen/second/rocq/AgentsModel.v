(* A claim with its certificate. Check it with: coqc -Q build/rocq Nestor FILE.v
   Only the last theorem needs reading. Nestor.Semantics defines its terms, and Nestor.Claims its
   notations: □ and ◇ look forward, ■ and ◆ backward, and a string is an atom. *)
From Nestor Require Import Claims.

Definition support : certificate := {|
  modalities := [("k", IKtTB4); ("b", IKtD45)];
  entries := [EAtom "p"; EBox 1 Forward 1; EBox 2 Forward 1; EImplies 2 3];
  assumptions := [4];
  root := Sides [3] [1];
  nested := [(Nesting 1 1 Backward, Sides [] [2])];
  grounds := ByModel
    [World [] [] [(1, 1); (1, 2); (2, 2)]; World [1] [] [(1, 1); (1, 2); (2, 2)]]
    [1; 2]
|}.

Theorem claim : ~ valid
  {| logics := [("k", IKtTB4); ("b", IKtD45)];
     globals := ⟦ □⟨"k"⟩ "p" → □⟨"b"⟩ "p" ⟧;
     goal := ⟦ □⟨"b"⟩ "p" ⟧ ⊢ ⟦ "p" ⟧ nesting [("k", Backward, ⟦ ⟧ ⊢ ⟦ □⟨"k"⟩ "p" ⟧)] |}.
Proof. by_certificate support. Qed.
