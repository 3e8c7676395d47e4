# The headers that other programs may include. One that has been released is promised for ever, so a header is added
# here only on purpose.
set(installed_headers
    flow/economy.h flow/gravity.h flow/pressure.h flow/pump.h flow/root.h flow/starting_fill.h flow/surge.h
    flow/water.h flow/water_surface.h
    friction/colebrook.h friction/fitted.h friction/open_channel.h
    mains/economy.h mains/standard.h
    model/allowance.h model/built_in_series.h model/catalogue.h model/choice_table.h model/description.h model/fittings.h model/formula.h
    model/ids.h model/inputs.h model/keys.h model/result.h model/standard.h model/validation.h model/values.h
    model/working.h
    sections/section.h
    sewers/rule_sets.h sewers/rules.h sewers/standard.h
    shared/comparison.h shared/fields.h shared/pipe.h shared/roughness.h shared/water.h
    standards/registry.h
    text/message.h text/term.h text/text.h
    units/quantities.h units/unit_table.h
    views/figure.h views/makers.h views/plotting.h views/variation.h views/view.h
)
