(* UTF-8, and the spelling of names, as in checker/text.cc. *)

(* The character at [i] and its length, or [None] if the bytes there are not UTF-8. *)
let decode (text : string) (i : int) : (int * int) option =
  let byte k = if i + k < String.length text then Char.code text.[i + k] else 0 in
  let rec continue code k length least =
    if k < length then
      if byte k land 0xC0 <> 0x80 then None
      else continue ((code lsl 6) lor (byte k land 0x3F)) (k + 1) length least
    else if code >= least && Uchar.is_valid code then Some (code, length)
    else None
  in
  match byte 0 with
  | lead when lead < 0x80 -> Some (lead, 1)
  | lead when lead land 0xE0 = 0xC0 -> continue (lead land 0x1F) 1 2 0x80
  | lead when lead land 0xF0 = 0xE0 -> continue (lead land 0x0F) 1 3 0x800
  | lead when lead land 0xF8 = 0xF0 -> continue (lead land 0x07) 1 4 0x10000
  | _ -> None

(* Whether the text is UTF-8, and each character passes the test, which also gets its offset. *)
let all_characters (test : int -> int -> bool) (text : string) : bool =
  let rec from i =
    i = String.length text
    ||
    match decode text i with
    | Some (code, length) -> test i code && from (i + length)
    | None -> false
  in
  from 0

let is_in (ranges : (int * int) list) (code : int) : bool =
  List.exists (fun (first, last) -> first <= code && code <= last) ranges

let is_control : int -> bool = is_in [ (0, 0x1F); (0x7F, 0x9F) ]

(* These show as themselves, and leave their neighbours alone. *)
let is_visible : int -> bool =
  is_in
    [ (0x20, 0x7E); (0xA1, 0xAC); (0xAE, 0x2FF); (0x370, 0x482); (0x48A, 0x58A); (0x1D00, 0x1DBF);
      (0x1E00, 0x1FFF); (0x2010, 0x2027); (0x2030, 0x205E); (0x2070, 0x20BF); (0x2100, 0x27FF);
      (0x2900, 0x2BFF); (0x3041, 0x3096); (0x30A0, 0x30FF); (0x3400, 0x9FFF); (0xAC00, 0xD7A3);
      (0x1D400, 0x1D7FF) ]

let is_digit : int -> bool = is_in [ (0x30, 0x39) ]

let is_letter (code : int) : bool =
  if code < 0x80 then is_in [ (0x41, 0x5A); (0x5F, 0x5F); (0x61, 0x7A) ] code
  else
    let symbols =
      [ (0x80, 0xBF); (0xD7, 0xD7); (0xF7, 0xF7); (0x2000, 0x206F); (0x2190, 0x2BFF) ]
    in
    is_visible code && not (is_in symbols code)

let is_identifier : string -> bool =
  all_characters (fun i code ->
      is_letter code || (i > 0 && (is_digit code || code = Char.code '\'')))

let spell ~(plain : bool) (name : string) : string =
  if plain then name
  else
    let quoted = Buffer.create 16 in
    let add c =
      if c = '"' || c = '\\' then Buffer.add_char quoted '\\';
      Buffer.add_char quoted c
    in
    String.iter add name;
    "\"" ^ Buffer.contents quoted ^ "\""

let atom (name : string) : string =
  let reserved =
    [ "true"; "True"; "TRUE"; "false"; "False"; "FALSE"; "not"; "and"; "or"; "box"; "dia" ]
  in
  let is_word = name <> "" && is_identifier name && name.[0] <> '_' in
  spell name ~plain:(is_word && not (List.mem name reserved))

let modality (name : string) : string =
  let is_word = is_identifier name || all_characters (fun _ -> is_digit) name in
  spell name ~plain:(is_word && name <> "F" && name <> "P")

(* With an escape for each character that is not visible, and cut short past [limit] bytes. *)
let one_line ?(limit : int = max_int) (text : string) : string =
  let line = Buffer.create 80 in
  let rec from i =
    if i < min limit (String.length text) then
      match decode text i with
      | Some (code, length) when not (is_control code) ->
          if is_visible code then Buffer.add_substring line text i length
          else Printf.bprintf line "\\u{%04X}" code;
          from (i + length)
      | _ ->
          Buffer.add_char line '?';
          from (i + 1)
  in
  from 0;
  if String.length text > limit then Buffer.add_string line "...";
  Buffer.contents line
