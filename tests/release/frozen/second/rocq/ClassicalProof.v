(* A claim with its certificate. Check it with: coqc -Q build/rocq Nestor FILE.v
   Only the last theorem needs reading. Nestor.Semantics defines its terms, and Nestor.Claims its
   notations: □ and ◇ look forward, ■ and ◆ backward, and a string is an atom. *)
From Nestor Require Import Claims.

Definition support : certificate := {|
  modalities := [(unnamed, IKtT4)];
  entries := [EFalsum; EAtom "p"; EImplies 2 1; EImplies 3 1; EBox 1 Forward 4; EBox 1 Forward 5;
    EAtom "q"; EImplies 7 1; EImplies 8 1; EImplies 9 1; EOr 9 10; EImplies 10 1;
    EAnd 10 12; EImplies 13 1; EAnd 6 14; EImplies 5 15; EImplies 1 1; EImplies 5 1;
    EOr 5 18; EOr 7 8; EOr 8 9; EOr 13 14; EImplies 1 17; EAnd 22 23; EAnd 21 11;
    EAnd 19 20; EAnd 25 24; EAnd 27 26; EImplies 17 1; EImplies 4 1; EImplies 30 1;
    EImplies 18 1; EImplies 6 1; EImplies 33 1; EImplies 14 1; EImplies 35 1;
    EImplies 15 1; EImplies 37 1; EImplies 16 1; EImplies 39 1; EImplies 19 1;
    EImplies 20 1; EImplies 21 1; EImplies 11 1; EImplies 22 1; EImplies 28 1];
  assumptions := [];
  root := Sides [] [16];
  nested := [];
  grounds := ByProof
    [Derived (Sides [15] [16]) None [Step 1 (ImpliesRight 16); Step 1 (Id 15)];
    Derived (Sides [28] [5; 18]) None [Step 1 (AndLeft 28); Step 1 (AndLeft 26); Step 1 (OrLeft 19); Step 1 (Id 5); Step 1 (Id 18)];
    Derived (Sides [28] [5; 16]) None [Step 1 (Cut 18); Step 1 (Lemmas [2]); Step 1 (ImpliesRight 16); Step 1 (ImpliesLeft 18);
    Step 1 (Id 5); Step 1 (FalsumLeft 1)];
    Derived (Sides [6; 14] [15]) None [Step 1 (AndRight 15); Step 1 (Id 6); Step 1 (Id 14)];
    Derived (Sides [28] [13; 14]) None [Step 1 (AndLeft 28); Step 1 (AndLeft 27); Step 1 (AndLeft 24); Step 1 (OrLeft 22);
    Step 1 (Id 13); Step 1 (Id 14)];
    Derived (Sides [28] [13; 14]) None [Step 1 (Cut 14); Step 1 (Lemmas [5]); Step 1 (ImpliesRight 14); Step 1 (ImpliesLeft 14);
    Step 1 (Id 13); Step 1 (FalsumLeft 1)];
    Derived (Sides [6; 28] [13; 15]) None [Step 1 (Lemmas [6; 4])];
    Derived (Sides [13] [10]) None [Step 1 (AndLeft 13); Step 1 (Id 10)];
    Derived (Sides [7; 8] []) None [Step 1 (ImpliesLeft 8); Step 1 (Id 7); Step 1 (FalsumLeft 1)];
    Derived (Sides [28] [8; 9]) None [Step 1 (AndLeft 28); Step 1 (AndLeft 27); Step 1 (AndLeft 25); Step 1 (OrLeft 21);
    Step 1 (Id 8); Step 1 (Id 9)];
    Derived (Sides [28] [8; 9]) None [Step 1 (Cut 9); Step 1 (Lemmas [10]); Step 1 (ImpliesRight 9); Step 1 (ImpliesLeft 9);
    Step 1 (Id 8); Step 1 (FalsumLeft 1)];
    Derived (Sides [7; 28] [9]) None [Step 1 (Lemmas [11; 9])];
    Derived (Sides [9; 10] []) None [Step 1 (ImpliesLeft 10); Step 1 (Id 9); Step 1 (FalsumLeft 1)];
    Derived (Sides [7; 10; 28] []) None [Step 1 (Lemmas [13; 12])];
    Derived (Sides [7; 13; 28] []) None [Step 1 (Lemmas [8; 14])];
    Derived (Sides [13] [12]) None [Step 1 (AndLeft 13); Step 1 (Id 12)];
    Derived (Sides [28] [7; 8]) None [Step 1 (AndLeft 28); Step 1 (AndLeft 26); Step 1 (OrLeft 20); Step 1 (Id 7); Step 1 (Id 8)];
    Derived (Sides [28] [7; 8]) None [Step 1 (Cut 8); Step 1 (Lemmas [17]); Step 1 (ImpliesRight 8); Step 1 (ImpliesLeft 8);
    Step 1 (Id 7); Step 1 (FalsumLeft 1)];
    Derived (Sides [8; 9] []) None [Step 1 (ImpliesLeft 9); Step 1 (Id 8); Step 1 (FalsumLeft 1)];
    Derived (Sides [9; 28] [7]) None [Step 1 (Lemmas [19; 18])];
    Derived (Sides [28] [9; 10]) None [Step 1 (AndLeft 28); Step 1 (AndLeft 27); Step 1 (AndLeft 25); Step 1 (OrLeft 11);
    Step 1 (Id 9); Step 1 (Id 10)];
    Derived (Sides [28] [9; 10]) None [Step 1 (Cut 10); Step 1 (Lemmas [21]); Step 1 (ImpliesRight 10); Step 1 (ImpliesLeft 10);
    Step 1 (Id 9); Step 1 (FalsumLeft 1)];
    Derived (Sides [28] [7; 10]) None [Step 1 (Lemmas [22; 20])];
    Derived (Sides [10; 12] []) None [Step 1 (ImpliesLeft 12); Step 1 (Id 10); Step 1 (FalsumLeft 1)];
    Derived (Sides [12; 28] [7]) None [Step 1 (Lemmas [24; 23])];
    Derived (Sides [13; 28] [7]) None [Step 1 (Lemmas [16; 25])];
    Derived (Sides [5] [6]) None [Step 1 (BoxRight 6 2); Step 2 (BoxRight 5 3); Step 1 (BoxLeft 5 [2] 3); Step 3 (Id 4)];
    Derived (Sides [28] [16]) None [Step 1 (Lemmas [1; 3; 27; 7; 15; 26])];
    Derived (Sides [29] [1]) None [Step 1 (ImpliesLeft 29); Step 1 (ImpliesRight 17); Step 1 (FalsumLeft 1);
    Step 1 (FalsumLeft 1)];
    Derived (Sides [31] [4]) None [Step 1 (ImpliesRight 4); Step 1 (Cut 29); Step 1 (ImpliesRight 29); Step 1 (ImpliesLeft 31);
    Step 1 (ImpliesRight 30); Step 1 (ImpliesLeft 4); Step 1 (Id 3);
    Step 1 (ImpliesLeft 17); Step 1 (Id 1); Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1);
    Step 1 (Lemmas [29])];
    Derived (Sides [32] [5]) None [Step 1 (BoxRight 5 2); Step 2 (Cut 31); Step 2 (ImpliesRight 31); Step 1 (ImpliesLeft 32);
    Step 1 (ImpliesRight 18); Step 1 (BoxLeft 5 [] 2); Step 2 (ImpliesLeft 30);
    Step 2 (Id 4); Step 2 (FalsumLeft 1); Step 1 (FalsumLeft 1); Step 2 (Lemmas [30])];
    Derived (Sides [34] [6]) None [Step 1 (BoxRight 6 2); Step 2 (Cut 32); Step 2 (ImpliesRight 32); Step 1 (ImpliesLeft 34);
    Step 1 (ImpliesRight 33); Step 1 (BoxLeft 6 [] 2); Step 2 (ImpliesLeft 18);
    Step 2 (Id 5); Step 2 (FalsumLeft 1); Step 1 (FalsumLeft 1); Step 2 (Lemmas [31])];
    Derived (Sides [36] [14]) None [Step 1 (ImpliesRight 14); Step 1 (Cut 29); Step 1 (ImpliesRight 29);
    Step 1 (ImpliesLeft 36); Step 1 (ImpliesRight 35); Step 1 (ImpliesLeft 14);
    Step 1 (Id 13); Step 1 (ImpliesLeft 17); Step 1 (Id 1); Step 1 (FalsumLeft 1);
    Step 1 (FalsumLeft 1); Step 1 (Lemmas [29])];
    Derived (Sides [38] [15]) None [Step 1 (AndRight 15); Step 1 (Cut 34); Step 1 (ImpliesRight 34); Step 1 (ImpliesLeft 38);
    Step 1 (ImpliesRight 37); Step 1 (AndLeft 15); Step 1 (ImpliesLeft 33); Step 1 (Id 6);
    Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1); Step 1 (Lemmas [32]); Step 1 (Cut 36);
    Step 1 (ImpliesRight 36); Step 1 (ImpliesLeft 38); Step 1 (ImpliesRight 37);
    Step 1 (AndLeft 15); Step 1 (ImpliesLeft 35); Step 1 (Id 14); Step 1 (FalsumLeft 1);
    Step 1 (FalsumLeft 1); Step 1 (Lemmas [33])];
    Derived (Sides [40] [16]) None [Step 1 (ImpliesRight 16); Step 1 (Cut 38); Step 1 (ImpliesRight 38);
    Step 1 (ImpliesLeft 40); Step 1 (ImpliesRight 39); Step 1 (ImpliesLeft 16);
    Step 1 (Id 5); Step 1 (ImpliesLeft 37); Step 1 (Id 15); Step 1 (FalsumLeft 1);
    Step 1 (FalsumLeft 1); Step 1 (Lemmas [34])];
    Derived (Sides [46] []) None [Step 1 (Cut 41); Step 1 (ImpliesRight 41); Step 1 (Cut 42); Step 1 (ImpliesRight 42);
    Step 1 (Cut 43); Step 1 (ImpliesRight 43); Step 1 (Cut 44); Step 1 (ImpliesRight 44);
    Step 1 (Cut 45); Step 1 (ImpliesRight 45); Step 1 (ImpliesLeft 46);
    Step 1 (AndRight 28); Step 1 (AndRight 27); Step 1 (AndRight 25); Step 1 (Id 21);
    Step 1 (Id 11); Step 1 (AndRight 24); Step 1 (Id 22); Step 1 (ImpliesRight 23);
    Step 1 (FalsumLeft 1); Step 1 (AndRight 26); Step 1 (Id 19); Step 1 (Id 20);
    Step 1 (FalsumLeft 1); Step 1 (ImpliesLeft 45); Step 1 (OrRight 22);
    Step 1 (ImpliesRight 14); Step 1 (ImpliesLeft 45); Step 1 (OrRight 22); Step 1 (Id 13);
    Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1); Step 1 (ImpliesLeft 44);
    Step 1 (OrRight 11); Step 1 (ImpliesRight 10); Step 1 (ImpliesLeft 44);
    Step 1 (OrRight 11); Step 1 (Id 9); Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1);
    Step 1 (ImpliesLeft 43); Step 1 (OrRight 21); Step 1 (ImpliesRight 9);
    Step 1 (ImpliesLeft 43); Step 1 (OrRight 21); Step 1 (Id 8); Step 1 (FalsumLeft 1);
    Step 1 (FalsumLeft 1); Step 1 (ImpliesLeft 42); Step 1 (OrRight 20);
    Step 1 (ImpliesRight 8); Step 1 (ImpliesLeft 42); Step 1 (OrRight 20); Step 1 (Id 7);
    Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1); Step 1 (ImpliesLeft 41);
    Step 1 (OrRight 19); Step 1 (ImpliesRight 18); Step 1 (ImpliesLeft 41);
    Step 1 (OrRight 19); Step 1 (Id 5); Step 1 (FalsumLeft 1); Step 1 (FalsumLeft 1)];
    Derived (Sides [] [16]) None [Step 1 (Cut 40); Step 1 (ImpliesRight 40); Step 1 (Cut 46); Step 1 (ImpliesRight 46);
    Step 1 (ImpliesLeft 39); Step 1 (Lemmas [28]); Step 1 (FalsumLeft 1);
    Step 1 (Lemmas [36]); Step 1 (Lemmas [35])]]
    [Step 1 (Lemmas [37])]
|}.

Theorem claim : valid
  {| logics := [(unnamed, IKtT4)];
     globals := ⟦ ⟧;
     goal := ⟦ ⟧ ⊢ ⟦ □ ¬ ¬ "p" → □ □ ¬ ¬ "p" ∧ ¬ (¬ ¬ ¬ "q" ∧ ¬ ¬ ¬ ¬ "q") ⟧ |}.
Proof. by_certificate support. Qed.
