(* Protobuf's binary encoding, as far as proto/certificate.proto needs it. *)

exception Damaged

type slice = { bytes : string; mutable at : int; stop : int }

(* The kind of each field, from field 1 on. *)
type schema = kind array
and kind = Flag | Number | Numbers | Text | Message of schema

type value = Varint of int | Bytes of slice | Other

(* What each field holds, the last first. *)
type message = { numbers : int list array; slices : slice list array; mutable is_known : bool }

let max_depth = 100
let whole (bytes : string) : slice = { bytes; at = 0; stop = String.length bytes }
let contents (s : slice) : string = String.sub s.bytes s.at (s.stop - s.at)

(* Where integers have 31 or 32 bits, a uint32 does not fit. But a file has at most 2^28 bytes, so
   no index or length is that large, and one bit can stand for all those above. *)
let too_large = 1 lsl 28
let past_uint32 = 1 lsl 29

(* Bits 0 to 27, with [too_large] for bits 28 to 31 and [past_uint32] for bits 32 to 63. *)
let varint ~(longest : int) (s : slice) : int =
  let flag bits stand_in = if bits = 0 then 0 else stand_in in
  let rec from count value =
    if count = longest || s.at = s.stop then raise Damaged;
    let byte = Char.code s.bytes.[s.at] in
    let bits =
      if count < 4 then (byte land 0x7F) lsl (7 * count)
      else if count = 4 then flag (byte land 0x0F) too_large lor flag (byte land 0x70) past_uint32
      else flag (byte land if count < 9 then 0x7F else 0x01) past_uint32
    in
    s.at <- s.at + 1;
    if byte < 0x80 then value lor bits else from (count + 1) (value lor bits)
  in
  from 0 0

let uint32 (n : int) : int = if n land too_large = 0 then n land (too_large - 1) else too_large

(* The number of the field whose tag was just read. It has 29 bits. *)
let field_of (tag : int) (s : slice) : int =
  let top = if tag land too_large = 0 then 0 else Char.code s.bytes.[s.at - 1] land 0x0F in
  (top lsl 25) lor ((tag land (too_large - 1)) lsr 3)

let take (length : int) (s : slice) : slice =
  if length > s.stop - s.at then raise Damaged;
  s.at <- s.at + length;
  { s with at = s.at - length; stop = s.at }

(* Reads fields up to the end of the slice, or of the [group] that was opened. *)
let rec scan ?(group : int option) ~(depth : int) (visit : int -> value -> unit) (s : slice)
  : unit =
  if depth > max_depth then raise Damaged;
  if s.at < s.stop || group <> None then begin
    let tag = varint ~longest:5 s in
    let field = field_of tag s and encoding = tag land 7 in
    if encoding <> 4 || group <> Some field then begin
      if field = 0 then raise Damaged;
      visit field
        (match encoding with
        | 0 -> Varint (varint ~longest:10 s)
        | 1 -> ignore (take 8 s); Other
        | 2 -> Bytes (take (varint ~longest:5 s) s)
        | 3 -> scan ~group:field ~depth:(depth + 1) (fun _ _ -> ()) s; Other
        | 5 -> ignore (take 4 s); Other
        | _ -> raise Damaged);
      scan ?group ~depth visit s
    end
  end

let rec unpack (s : slice) (onto : int list) : int list =
  if s.at = s.stop then onto else unpack s (uint32 (varint ~longest:10 s) :: onto)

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
    | Some Flag, Varint n -> m.numbers.(field) <- [ min n 1 ]
    | Some (Number | Numbers), Varint n -> m.numbers.(field) <- uint32 n :: m.numbers.(field)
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
