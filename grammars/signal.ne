# The kernel of SIGNAL, after section 2.2 of Benveniste, Le Guernic, Sorel and Sorine.
# The actions named signal.… are in lib/syntax/signal.ts.

@include "items.ne"

# The full stop after the program may be left out, also before a property.
item -> program
      | property
      | program property                                     {% build.array %}

property -> "property" title ":" formula                     {% node('property', 'name', 'formula') %}
program  -> identifier "{" inputPorts outputPorts "}" "=" process
              {% signal.program %}

inputPorts  -> null                                          {% build.array %}
             | "?"                                           {% build.array %}
             | "?" separated[port, ","]
outputPorts -> null                                          {% build.array %}
             | "!"                                           {% build.array %}
             | "!" identifiers
port        -> identifier                                    {% build.declaredName %}
             | identifier "in" domain                        {% build.declaredName %}
             | identifier "in" domain "or" "absent"          {% build.declaredName %}

identifier  -> %name                                         {% node('variable', 'name') %}
             | variable
identifiers -> separated[identifier, ","]

process -> identifier ":=" flow                              {% signal.definition %}
         | flow                                              {% signal.relation %}
         | "synchro" flow ("," flow):+                       {% signal.synchro %}
         | flow ("^=" flow):+                                {% signal.synchro %}
         | "(" "|" separated[process, "|"] "|" ")"           {% signal.composition %}
         | process "!!" identifiers                          {% signal.restriction %}

# Expressions on signals, loosest first.

flow     -> flow merging sampled                             {% signal.infix %}
          | sampled
sampled  -> sampled sampling some                            {% signal.infix %}
          | some
some     -> some disjunctive every                           {% signal.infix %}
          | every
every    -> every conjunctive negated                        {% signal.infix %}
          | negated
negated  -> "not" negated                                    {% signal.not %}
          | weighed | added
weighed  -> added relation added                             {% signal.infix %}
added    -> added additive scaled                            {% signal.infix %}
          | scaled
scaled   -> scaled multiplicative opposed                    {% signal.infix %}
          | opposed
opposed  -> "-" opposed                                      {% signal.opposite %}
          | delayed
delayed  -> delayed "$" initial                              {% signal.delay %}
          | delayed "$" "init" initial                       {% signal.delay %}
          | delayed "$" number "init" initial                {% signal.longDelay %}
          | simple
simple   -> plainest
          | %name "(" separated[flow, ","] ")"               {% signal.call %}
          | "(" flow ")"                                     {% build.group %}
initial  -> plainest
          | "-" initial                                      {% build.negative %}
          | "(" term ")"                                     {% build.group %}
plainest -> identifier | number
          | ("true" | "false")                               {% node('atom', 'name') %}
          | %quoted                                          {% build.quoted %}

merging  -> "default"
sampling -> "when"
