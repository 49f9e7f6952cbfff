citations:
  footing_spacing_max: {clause: "9-15", checked: recalled, note: The figure is that of 1392.}
  service_combinations, footing_shear_offset, joint_Nr: "9-15"
  footing_a, footing_Mr, footing_As_max: "9-8-2"
  footing_clear_min: "9-21"

rules:
  footing_spacing_min:
    clause: "9-15"
    checked: recalled
    note: Only the clear distance is known to be limited.
    unit: mm
    value: not applicable
