citations:
  service_combinations:
    note: >
      The allowable-stress combinations of ASCE 7-10. Wind is at strength level. The later
      reduction of snow at strength level is not taken.
  phi_plain: {checked: text}
  footing_d_min: {checked: recalled, us: {checked: text}}

rules:
  footing_spacing_max:
    clause: "8.7.2.2"
    checked: recalled
    given: {h: mm}
    unit: mm
    value: min(2 * h, 450)
    us:
      checked: text
      given: {h: in}
      unit: in
      value: min(2 * h, 18)
