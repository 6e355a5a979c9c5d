# What tccp and tcc share. Each adds its own units and says what a branch is.

@include "items.ne"

item -> sharedItem
      | label:* declaration                                  {% build.labelled %}
      | agent                                                {% node('goal', 'agent') %}

declaration -> %name arguments ":-" agent                    {% node('declaration', 'name', 'parameters', 'body') %}

# Agents, loosest first.

agent     -> component ("||" component):+                    {% build.parallel %}
           | component
component -> choice | plain
choice    -> branch ("+" branch):+                           {% build.choice %}
           | branch                                          {% build.choice %}
unit      -> branch                                          {% build.choice %}
           | plain
plain     -> label:+ form                                    {% build.labelled %}
           | form
branch    -> label:+ guarded                                 {% build.labelled %}
           | guarded

form -> "skip"                                               {% node('skip') %}
      | "abort"                                              {% node('abort') %}
      | "tell" "(" constraint ")"                            {% node('tell', 'constraint') %}
      | "assert" "(" constraint ")"                          {% node('assert', 'constraint') %}
      | %name arguments                                      {% node('call', 'name', 'args') %}
      | hider binders unit                                   {% build.hide %}
      | target "<-" expression                               {% node('evaluate', 'target', 'expression') %}
      | target "<(-)" "-" expression                         {% node('evaluate', 'target', 'expression') %}
      | target "<~" expression                               {% node('timed', 'target', 'expression') %}
      | "par" binder "in" domain unit                        {% node('indexed-parallel', 'index', 'domain', 'body') %}
      | "Π" binder "in" domain unit                          {% node('indexed-parallel', 'index', 'domain', 'body') %}
      | "choice" binder "in" domain "(" branch ")"           {% node('indexed-choice', 'index', 'domain', 'branch') %}
      | "Σ" binder "in" domain "(" branch ")"                {% node('indexed-choice', 'index', 'domain', 'branch') %}
      | "(" agent ")"                                        {% build.group %}

# With a dot, hiding reaches as far right as it can: past every `||`, and after a branch past `+`.
form    -> hider binders "." earlier plain                   {% without(['||'], build.hideRest) %}
         | hider binders "." earlier choice                  {% without(['||', '+'], build.hideRest) %}
earlier -> earlier component "||"                            {% build.append %}
         | null                                              {% build.array %}

target -> variable | wildcard | list
        | %name                                              {% node('atom', 'name') %}
        | %name "(" terms ")"                                {% node('application', 'name', 'args') %}

hider   -> "exists" | "exist"
binders -> separated[binder, ","]

label -> "{" (%word | %variable | %number):+ "}"             {% build.label %}
