(* A claim with its certificate. Check it with: coqc -Q build/rocq Nestor FILE.v
   Only the last theorem needs reading. Nestor.Semantics defines its terms, and Nestor.Claims its
   notations: □ and ◇ look forward, ■ and ◆ backward, and a string is an atom. *)
From Nestor Require Import Claims.

Definition support : certificate := {|
  modalities := [(unnamed, IKt5); ("a b", IKt5)];
  entries := [EFalsum; EAtom (spelt [207; 134; 226; 128; 174]); EDiamond 1 Forward 2; EImplies 1 1;
    EBox 1 Backward 4; EImplies 5 1; EDiamond 1 Backward 1; EAtom "q"; EBox 2 Backward 8;
    EAnd 7 9; EOr 6 10; EImplies 3 11; EImplies 11 3; EAnd 12 13];
  assumptions := [];
  root := Sides [] [14];
  nested := [];
  grounds := ByModel
    [World [2] [] [(1, 1)]]
    [1]
|}.

Theorem claim : ~ valid
  {| logics := [(unnamed, IKt5); ("a b", IKt5)];
     globals := ⟦ ⟧;
     goal := ⟦ ⟧ ⊢ ⟦ ◇ (spelt [207; 134; 226; 128; 174]) ↔ ¬ ■ ⊤ ∨ ◆ ⊥ ∧ ■⟨"a b"⟩ "q" ⟧ |}.
Proof. by_certificate support. Qed.
