# The items that a program of any language may hold. lib/syntax/parser/split.ts finds their full stops.

@include "formulas.ne"

sharedItem -> "var" separated[global, ","]                   {% node('var', 'names') %}
            | "input" separated[input, ","]                  {% node('input', 'names') %}
            | "output" separated[output, ","]                {% node('output', 'names') %}
            | "fun" %word arguments equals expression ("if" expression):?
                {% build.functionRule %}
            | "property" title ":" formula                   {% node('property', 'name', 'formula') %}

global -> binder ("in" domain):?                             {% build.declaredName %}
input  -> global
        | global "or" "absent"                               {% build.orAbsent %}
output -> binder                                             {% build.declaredName %}
title  -> %word | %variable | %quoted
