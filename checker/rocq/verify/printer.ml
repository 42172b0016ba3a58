(* A problem as nestor-check prints it. What is still to print is in a list, not on the stack. *)

open Verified

type binding = Iff | Arrow | Disjunction | Conjunction | Prefix

type piece =
  | Text of string
  | Formula of binding * formula  (* It needs parentheses if it binds less tightly. *)
  | Formulas of string * formula list * string  (* With text before and after each. *)
  | Component of sequent
  | Nestings of string * ((char list * direction) * sequent) list  (* With text before the first. *)

let text_of (name : char list) : string = Stdlib.String.of_seq (Stdlib.List.to_seq name)

(* What stands between the brackets of a box, a diamond or a nesting. *)
let index ~(future : string) (a : char list) (x : direction) : string =
  match (a, x) with
  | [], Forward -> future
  | [], Backward -> "P"
  | _, Forward -> Text.modality (text_of a)
  | _, Backward -> "-" ^ Text.modality (text_of a)

let layout : formula -> binding * piece list = function
  | Atom p -> (Prefix, [ Text (Text.atom (text_of p)) ])
  | Falsum -> (Prefix, [ Text "false" ])
  | Implies (Falsum, Falsum) -> (Prefix, [ Text "true" ])
  | Implies (a, Falsum) -> (Prefix, [ Text "~"; Formula (Prefix, a) ])
  | Box (m, x, a) -> (Prefix, [ Text ("[" ^ index ~future:"" m x ^ "]"); Formula (Prefix, a) ])
  | Diamond (m, x, a) -> (Prefix, [ Text ("<" ^ index ~future:"" m x ^ ">"); Formula (Prefix, a) ])
  (* The checker makes each formula once, so equal ones are one value. *)
  | And (Implies (a, b), Implies (b', a')) when a == a' && b == b' ->
      (Iff, [ Formula (Arrow, a); Text " <-> "; Formula (Arrow, b) ])
  | And (a, b) -> (Conjunction, [ Formula (Conjunction, a); Text " & "; Formula (Prefix, b) ])
  | Or (a, b) -> (Disjunction, [ Formula (Disjunction, a); Text " | "; Formula (Conjunction, b) ])
  | Implies (a, b) -> (Arrow, [ Formula (Disjunction, a); Text " -> "; Formula (Arrow, b) ])

let side ~(before : string) ~(after : string) : formula list -> piece list = function
  | [] -> []
  | first :: rest -> [ Text before; Formula (Iff, first); Formulas (", ", rest, ""); Text after ]

let expand : piece -> piece list = function
  | Text _ | Formulas (_, [], _) | Nestings (_, []) -> []
  | Formula (least, a) ->
      let binding, pieces = layout a in
      if binding < least then (Text "(" :: pieces) @ [ Text ")" ] else pieces
  | Formulas (before, a :: rest, after) ->
      [ Text before; Formula (Iff, a); Text after; Formulas (before, rest, after) ]
  | Component (Sequent (inputs, outputs, nestings)) ->
      side ~before:"" ~after:" " inputs
      @ (Text "|-" :: side ~before:" " ~after:"" outputs)
      @ [ Nestings ((match outputs with [] -> " " | _ -> ", "), nestings) ]
  | Nestings (before, ((a, x), nested) :: rest) ->
      [ Text (before ^ "(" ^ index ~future:"F" a x ^ ")[ "); Component nested; Text " ]";
        Nestings (", ", rest) ]

let problem ~(limit : int) (axioms : formula list) (p : problem) : string =
  let out = Buffer.create 80 in
  let rec print = function
    | piece :: rest when Buffer.length out <= limit ->
        (match piece with Text text -> Buffer.add_string out text | _ -> ());
        print (expand piece @ rest)
    | _ -> ()
  in
  let goal = match p.goal with Sequent ([], [ a ], []) -> Formula (Iff, a) | s -> Component s in
  print [ Formulas ("axiom ", axioms, "; "); Formulas ("global ", p.globals, "; "); goal ];
  Text.one_line ~limit (Buffer.contents out)

let logic (k : semantics) (l : logic) : string =
  let letter has name = if has then name else "" in
  let conditions =
    letter l.has_T "T" ^ letter l.has_D "D" ^ letter l.has_B "B" ^ letter l.has_4 "4"
    ^ letter l.has_5 "5"
  in
  match (k, conditions) with
  | Birelational, _ -> "IKt" ^ conditions
  | Classical, "T4" -> "S4"
  | Classical, "TB4" -> "S5"
  | Classical, _ -> "K" ^ conditions
  | Constructive, _ -> "CK"

(* One name if all modalities have the same logic, and otherwise as in [IKtT; b: IKtD]. *)
let logics ~(limit : int) (k : semantics) (p : problem) : string =
  let open Stdlib.List in
  let logic = logic k in
  match p.logics with
  | (_, first) :: rest when for_all (fun (_, l) -> l = first) rest -> logic first
  | all ->
      let unnamed, named = partition (fun (a, _) -> a = []) all in
      let entry (a, l) = if a = [] then logic l else Text.modality (text_of a) ^ ": " ^ logic l in
      Text.one_line ~limit (Stdlib.String.concat "; " (rev (rev_map entry (unnamed @ named))))

let verdict ~(limit : int) (v : verdict) : string =
  let (ValidIn (k, axioms, p) | InvalidIn (k, axioms, p)) = v in
  Printf.sprintf "%s in %s%s: %s"
    (match v with ValidIn _ -> "valid" | InvalidIn _ -> "invalid")
    (if k = Classical then "classical " else "")
    (logics ~limit k p) (problem ~limit axioms p)
