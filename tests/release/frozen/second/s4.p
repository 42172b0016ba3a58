tff(s4, logic, $modal == [$modalities == $modal_system_S4]).
tff(c, conjecture, <.> ~ p | [.] [.] p).
