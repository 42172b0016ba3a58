(* Protobuf's binary encoding, as far as proto/certificate.proto needs it. *)

exception Damaged

type slice = { bytes : string; mutable at : int; stop : int }

(* The kind of each field, from field 1 on. *)
type schema = kind array
and kind = Number | Numbers | Text | Message of schema

type value = Varint of int | Bytes of slice | Other

(* What each field holds, the last first. *)
type message = { numbers : int list array; slices : slice list array; mutable is_known : bool }

let max_depth = 100
let whole (bytes : string) : slice = { bytes; at = 0; stop = String.length bytes }
let contents (s : slice) : string = String.sub s.bytes s.at (s.stop - s.at)

let varint ~(longest : int) (s : slice) : int =
  let rec from count value =
    if count = longest || s.at = s.stop then raise Damaged;
    let byte = Char.code s.bytes.[s.at] in
    let value = if count < 5 then value lor ((byte land 0x7F) lsl (7 * count)) else value in
    s.at <- s.at + 1;
    if byte < 0x80 then value else from (count + 1) value
  in
  from 0 0

let uint32 ~(longest : int) (s : slice) : int = varint ~longest s land 0xFFFF_FFFF

let take (length : int) (s : slice) : slice =
  if length > s.stop - s.at then raise Damaged;
  s.at <- s.at + length;
  { s with at = s.at - length; stop = s.at }

(* Reads fields up to the end of the slice, or of the [group] that was opened. *)
let rec scan ?(group : int option) ~(depth : int) (visit : int -> value -> unit) (s : slice)
  : unit =
  if depth > max_depth then raise Damaged;
  if s.at < s.stop || group <> None then begin
    let tag = uint32 ~longest:5 s in
    let field = tag lsr 3 and encoding = tag land 7 in
    if encoding <> 4 || group <> Some field then begin
      if field = 0 then raise Damaged;
      visit field
        (match encoding with
        | 0 -> Varint (uint32 ~longest:10 s)
        | 1 -> ignore (take 8 s); Other
        | 2 -> Bytes (take (varint ~longest:5 s) s)
        | 3 -> scan ~group:field ~depth:(depth + 1) (fun _ _ -> ()) s; Other
        | 5 -> ignore (take 4 s); Other
        | _ -> raise Damaged);
      scan ?group ~depth visit s
    end
  end

let rec unpack (s : slice) (onto : int list) : int list =
  if s.at = s.stop then onto else unpack s (uint32 ~longest:10 s :: onto)

let kind_of (schema : schema) (field : int) : kind option =
  if field <= Array.length schema then Some schema.(field - 1) else None

(* Raises [Damaged] unless the value can be decoded, with all that it holds. *)
let rec validate ~(depth : int) (schema : schema) (field : int) (value : value) : unit =
  match (kind_of schema field, value) with
  | Some Numbers, Bytes s -> while s.at < s.stop do ignore (varint ~longest:10 s) done
  | Some Text, Bytes s ->
      if not (Text.all_characters (fun _ _ -> true) (contents s)) then raise Damaged
  | Some (Message inner), Bytes s -> scan ~depth:(depth + 1) (validate ~depth:(depth + 1) inner) s
  | _ -> ()

(* A message that occurs several times is the merger of its [parts], which are given in order. *)
let decode (schema : schema) (parts : slice list) : message =
  let size = Array.length schema + 1 in
  let m = { numbers = Array.make size []; slices = Array.make size []; is_known = true } in
  let visit field value =
    match (kind_of schema field, value) with
    | Some (Number | Numbers), Varint n -> m.numbers.(field) <- n :: m.numbers.(field)
    | Some Numbers, Bytes s -> m.numbers.(field) <- unpack s m.numbers.(field)
    | Some (Text | Message _), Bytes s -> m.slices.(field) <- s :: m.slices.(field)
    | _ -> m.is_known <- false
  in
  List.iter (fun s -> scan ~depth:0 visit { s with at = s.at }) parts;
  m

let optional (m : message) (field : int) : int option = List.nth_opt m.numbers.(field) 0
let number (m : message) (field : int) : int = match m.numbers.(field) with n :: _ -> n | [] -> 0
let text (m : message) (field : int) : string =
  match m.slices.(field) with s :: _ -> contents s | [] -> ""
