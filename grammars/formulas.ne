# Formulas of linear temporal logic, loosest first.

@include "expressions.ne"

formula     -> formula "<->" implication                     {% node('iff', 'left', 'right') %}
             | implication
implication -> anyOf "->" implication                        {% node('implies', 'left', 'right') %}
             | anyOf
anyOf       -> anyOf "or" allOf                              {% node('or', 'left', 'right') %}
             | allOf
allOf       -> allOf "and" release                           {% node('and', 'left', 'right') %}
             | release
release     -> until "release" release                       {% node('release', 'left', 'right') %}
             | until
until       -> modal "until" until                           {% node('until', 'left', 'right') %}
             | modal
modal       -> "not" modal                                   {% node('not', 'operand') %}
             | "next" modal                                  {% node('next', 'operand') %}
             | "always" modal                                {% node('always', 'operand') %}
             | "[" "]" modal                                 {% node('always', 'operand') %}
             | "eventually" modal                            {% node('eventually', 'operand') %}
             | "<>" modal                                    {% node('eventually', 'operand') %}
             | "(" formula ")"                               {% build.group %}
             | proposition                                   {% build.proposition %}

# As the atoms of a constraint, but a term may hold folds.
proposition -> truth | token | related
             | sum "in" domain                               {% node('membership', 'term', 'domain') %}
             | fold                                          {% build.isTrue %}
related     -> sum relation sum                              {% node('comparison', 'left', 'relation', 'right') %}
