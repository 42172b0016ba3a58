(* A bound on the heap. Where the system's own is reached, OCaml ends the program with no answer. *)

exception Past_limit of int

let heap_megabytes () : int = (Gc.quick_stat ()).heap_words * (Sys.word_size / 8) / (1 lsl 20)

(* Runs [work], and looks at the heap after each minor collection. *)
let within ~(megabytes : int) (work : unit -> 'a) : 'a =
  if 2 * heap_megabytes () > megabytes then Gc.compact ();
  let is_working = ref true in
  let rec watch () = Gc.finalise_last look (ref ())
  and look () =
    if !is_working && heap_megabytes () > megabytes then raise (Past_limit megabytes);
    if !is_working then watch ()
  in
  watch ();
  Fun.protect ~finally:(fun () -> is_working := false) work
