# Timed rewrite systems, the host language of Blanc and Echahed's interval fold.

@include "items.ne"

item -> sharedItem
      | "signal" separated[signal, ","]
      | %word arguments "->" expression ("if" expression):? ("when" expression):? ranges
          {% node('rule', 'name', 'patterns', 'body', 'condition', 'tail', 'ranges') %}

signal     -> %word parameters ranges                        {% node('signal', 'name', 'parameters', 'ranges') %}
parameters -> null                                           {% build.array %}
            | "(" separated[variable, ","] ")"               {% build.part %}

ranges -> null                                               {% build.array %}
        | "for" separated[range, ","]
range  -> variable "in" domain                               {% build.range %}
