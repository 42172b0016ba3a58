(* From the bytes of a certificate to the value that the verified checker takes. A fault here cannot
   make a verdict false: the problem that is printed is the one that the checker returns. *)

open Verified

exception Rejected of string

let newest_version = 3

module Schema = struct
  open Wire

  let modality = [| Text; Number |]
  let setting = [| Message modality; Numbers; Number; Numbers |]
  let formula = [| Number; Text; Number; Number; Number; Number; Number |]
  let component = [| Number; Number; Numbers; Numbers; Number |]
  let step = [| Number; Number; Number; Number; Numbers; Numbers; Number; Number; Numbers |]
  let lemma = [| Numbers; Numbers; Number; Message step |]
  let proof = [| Message lemma; Message step |]
  let world = [| Numbers; Numbers; Numbers; Numbers; Flag |]
  let model = [| Message world; Numbers |]

  let certificate =
    [| Number; Number; Message formula; Message component; Message proof; Message model;
      Message setting |]
end

let require (test : bool) (reason : string) : unit = if not test then raise (Rejected reason)
let misplaced = "a field is missing, or has no meaning here"

let decode (schema : Wire.schema) (parts : Wire.slice list) : Wire.message =
  let m = Wire.decode schema parts in
  require m.is_known "unknown field";
  m

(* Reads each message of a repeated field, with its position. *)
let each (table : string) (schema : Wire.schema) (read : int -> Wire.message -> 'a)
    (m : Wire.message) (field : int) : 'a list =
  let next (i, items) part =
    try (i + 1, read i (decode schema [ part ]) :: items)
    with Rejected reason -> raise (Rejected (Printf.sprintf "%s %d: %s" table i reason))
  in
  Stdlib.List.rev (snd (Stdlib.List.fold_left next (0, []) (Stdlib.List.rev m.slices.(field))))

(* Numbers share their digits, which saves most of the memory. *)
let known : positive array ref = ref [||]

let rec positive (n : int) : positive =
  let is_small = n < Array.length !known in
  if n = 1 then XH
  else if is_small && !known.(n) != XH then !known.(n)
  else
    let p = if n land 1 = 0 then XO (positive (n / 2)) else XI (positive (n / 2)) in
    if is_small then !known.(n) <- p;
    p

(* The format counts from 0, and the checker from 1. *)
let index (n : int) : positive = positive (n + 1)
let indexes (m : Wire.message) (field : int) : positive list =
  Stdlib.List.rev_map index m.numbers.(field)

(* Without repeats, so that none is printed. *)
let index_set (m : Wire.message) (field : int) : positive list =
  let seen = Hashtbl.create 1 in
  let is_new n = (not (Hashtbl.mem seen n)) && (Hashtbl.add seen n (); true) in
  Stdlib.List.(rev (rev_map index (filter is_new (rev m.numbers.(field)))))

let name (m : Wire.message) (field : int) : char list =
  let text = Wire.text m field in
  require (Text.all_characters (fun _ code -> not (Text.is_control code)) text)
    "the name has a control character";
  Stdlib.List.of_seq (Stdlib.String.to_seq text)

let logic ~(last : int) (id : int) : logic =
  let names =
    [| ""; "D"; "B"; "T"; "DB"; "TB"; "4"; "5"; "D4"; "D5"; "45"; "D45"; "B4"; "T4"; "TB4" |]
  in
  require (1 <= id && id <= last) "unknown or unspecified logic";
  let has = Stdlib.String.contains names.(id - 1) in
  { has_T = has 'T'; has_D = has 'D'; has_B = has 'B'; has_4 = has '4'; has_5 = has '5' }

let direction : int -> direction = function
  | 1 -> Forward
  | 2 -> Backward
  | _ -> raise (Rejected "unknown or unspecified direction")

let formula (_ : int) (m : Wire.message) : entry =
  match
    Wire.(number m 1, name m 2, optional m 3, optional m 4, optional m 5, number m 6, number m 7)
  with
  | 1, (_ :: _ as p), None, None, None, 0, 0 -> EAtom p
  | 2, [], None, None, None, 0, 0 -> EFalsum
  | 3, [], Some a, Some b, None, 0, 0 -> EAnd (index a, index b)
  | 4, [], Some a, Some b, None, 0, 0 -> EOr (index a, index b)
  | 5, [], Some a, Some b, None, 0, 0 -> EImplies (index a, index b)
  | 6, [], None, None, Some a, x, modality -> EBox (index modality, direction x, index a)
  | 7, [], None, None, Some a, x, modality -> EDiamond (index modality, direction x, index a)
  | _ -> raise (Rejected ("the kind is unknown, or " ^ misplaced))

let component (i : int) (m : Wire.message) : nesting option * sides =
  let sides = { inputs = index_set m 3; outputs = index_set m 4 } in
  match Wire.(optional m 1, number m 2, number m 5) with
  | None, 0, 0 when i = 0 -> (None, sides)
  | Some parent, x, modality when i > 0 ->
      (Some { parent = index parent; modality = index modality; heading = direction x }, sides)
  | _ -> raise (Rejected misplaced)

let step ~(version : int) (_ : int) (m : Wire.message) : step =
  let optional field = Option.map index (Wire.optional m field) in
  require (version > 1 || m.numbers.(6) = []) "`via` needs format version 2";
  let rule = Wire.number m 1 and schema = optional 8 and modal_inputs = indexes m 9 in
  require (version > 2 || rule <= 16) "the rule is unknown, or needs format version 3";
  require ((rule = 17 || schema = None) && (rule >= 18 || modal_inputs = [])) misplaced;
  let applies =
    match (rule, optional 3, optional 4, indexes m 5, indexes m 6, Wire.number m 7) with
    | 1, Some a, None, [], [], 0 -> Id a
    | 2, Some a, None, [], [], 0 -> FalsumLeft a
    | 3, Some a, None, [], [], 0 -> AndLeft a
    | 4, Some a, None, [], [], 0 -> AndRight a
    | 5, Some a, None, [], [], 0 -> OrLeft a
    | 6, Some a, None, [], [], 0 -> OrRight a
    | 7, Some a, None, [], [], 0 -> ImpliesLeft a
    | 8, Some a, None, [], [], 0 -> ImpliesRight a
    | 9, Some a, Some u, [], via, 0 -> BoxLeft (a, via, u)
    | 10, Some a, Some u, [], [], 0 -> BoxRight (a, u)
    | 11, Some a, Some u, [], [], 0 -> DiamondLeft (a, u)
    | 12, Some a, Some u, [], via, 0 -> DiamondRight (a, via, u)
    | 13, None, Some u, [], [], modality -> Serial (index modality, u)
    | 14, Some a, None, [], [], 0 -> Cut a
    | 15, None, None, (_ :: _ as chain), [], 0 -> Lemmas chain
    | 16, Some a, None, [], [], 0 -> Global a
    | 17, Some a, None, [], [], 0 when schema <> None -> AxiomInstance (a, Option.get schema)
    | 18, Some a, None, [], [], 0 -> BoxK (a, modal_inputs)
    | 19, Some a, None, [], [], 0 when modal_inputs <> [] ->
        Stdlib.List.(DiamondK (a, hd modal_inputs, tl modal_inputs))
    | _ -> raise (Rejected ("the rule is unknown, or " ^ misplaced))
  in
  { component = index (Wire.number m 2); applies }

let proof ~(version : int) (m : Wire.message) : evidence =
  let steps = each "step" Schema.step (step ~version) in
  let lemma _ m =
    { statement = { inputs = indexes m 1; outputs = indexes m 2 };
      anchor = Option.map index (Wire.optional m 3);
      derivation = steps m 4 }
  in
  let lemmas = each "lemma" Schema.lemma lemma m 1 in
  ByProof (lemmas, steps m 2)

(* Adds the world to [fallible] if it is. *)
let world ~(version : int) (fallible : positive list ref) (i : int) (m : Wire.message)
    : listed_world =
  if Wire.number m 5 = 1 then fallible := index i :: !fallible;
  let ends = m.numbers.(3) and modalities = m.numbers.(4) in
  let successors =
    if modalities = [] then Stdlib.List.rev_map (fun v -> (XH, index v)) ends
    else begin
      require (version > 1) "`modalities` needs format version 2";
      require (Stdlib.List.compare_lengths modalities ends = 0)
        "`modalities` and `successors` differ in length";
      Stdlib.List.rev_map2 (fun modality v -> (index modality, index v)) modalities ends
    end
  in
  { atoms = indexes m 1; above = indexes m 2; successors }

(* Of a proof and a model, the later one stands, and wipes out what came before the other.
   The fallible worlds come second. *)
let evidence ~(version : int) (m : Wire.message) : evidence * positive list =
  let since field other =
    let start = match m.slices.(other) with last :: _ -> last.Wire.at | [] -> -1 in
    Stdlib.List.(rev (filter (fun s -> s.Wire.at > start) m.slices.(field)))
  in
  match (since 5 6, since 6 5) with
  | [], [] -> raise (Rejected "no proof and no model: is the file cut short?")
  | [], parts ->
      let model = decode Schema.model parts and fallible = ref [] in
      let worlds = each "world" Schema.world (world ~version fallible) model 1 in
      (ByModel (worlds, indexes model 2), !fallible)
  | parts, _ -> (proof ~version (decode Schema.proof parts), [])

let semantics ~(version : int) (setting : Wire.message) : semantics =
  match Wire.number setting 3 with
  | id when version < 3 ->
      require (id = 0 && setting.numbers.(4) = []) "`semantics` and `axioms` need format version 3";
      Birelational
  | 1 -> Birelational
  | 2 -> Classical
  | 3 -> Constructive
  | _ -> raise (Rejected "unknown or unspecified semantics")

let modalities ~(version : int) (m : Wire.message) (setting : Wire.message)
    : (char list * logic) list =
  if version = 1 then begin
    require (m.slices.(7) = []) "`setting` needs format version 2";
    [ ([], logic ~last:6 (Wire.number m 2)) ]
  end
  else begin
    require (Wire.number m 2 = 0) "`logic` is for version 1: use `setting`";
    let modality _ m = (name m 1, logic ~last:15 (Wire.number m 2)) in
    each "modality" Schema.modality modality setting 1
  end

(* A newer format may well look damaged. *)
let version_of (bytes : string) : int =
  let version = ref 0 in
  let visit field value =
    Wire.validate ~depth:0 Schema.certificate field value;
    match value with Wire.Varint n when field = 1 -> version := Wire.uint32 n | _ -> ()
  in
  (try Wire.scan ~depth:0 visit (Wire.whole bytes)
    with Wire.Damaged when !version > newest_version -> ());
  require (!version <> 0) "no format version: this is empty, or not a certificate";
  require (!version < Wire.too_large) "the format version is far newer than this checker";
  require (!version <= newest_version)
    (Printf.sprintf "format version %d is newer than this checker, which reads up to version %d"
      !version newest_version);
  !version

(* Raises [Wire.Damaged] or [Rejected]. *)
let certificate (bytes : string) : extended_certificate =
  let version = version_of bytes in
  let m = decode Schema.certificate [ Wire.whole bytes ] in
  known := Array.make (Stdlib.String.length bytes / 8) XH;
  let setting = decode Schema.setting (Stdlib.List.rev m.slices.(7)) in
  let stated_semantics = semantics ~version setting in
  let modalities = modalities ~version m setting and assumptions = index_set setting 2 in
  let entries = each "formula" Schema.formula formula m 3 in
  match each "component" Schema.component component m 4 with
  | [] -> raise (Rejected "the problem has no root")
  | (_, root) :: others ->
      let hanging (how, sides) = (Option.get how, sides) in
      let nested = Stdlib.List.(rev (rev_map hanging others)) in
      let grounds, fallible_worlds = evidence ~version m in
      { stated_semantics; schemas = index_set setting 4; fallible_worlds;
        core = { modalities; entries; assumptions; root; nested; grounds } }
