# tcc, the language of Saraswat, Jagadeesan and Gupta, with the forms of ntcc.

@include "agents.ne"

guarded -> "when" constraint "do" unit                       {% build.branch %}

# The core. An `else` belongs to the nearest `now`, so none follows a `now` that has none.
form -> bare                                                 {% node('tell', 'constraint') %}
      | "now" constraint "then" unit                         {% without(['else'], build.positiveAsk) %}
      | "now" guards "else" unit                             {% node('unless', 'guards', 'body') %}
      | "now" constraint "then" unit "else" unit             {% node('now', 'guard', 'then', 'otherwise') %}
      | "next" unit                                          {% node('next', 'body') %}
      | hidden "^" unit                                      {% build.hideOne %}
      | "mu" %name "." unit                                  {% node('mu', 'name', 'body') %}
      | "μ" %name "." unit                                   {% node('mu', 'name', 'body') %}

# The derived forms.
form -> "next" "^" count unit                                {% node('next', 'count', 'body') %}
      | "always" unit                                        {% node('always', 'body') %}
      | "whenever" constraint "do" unit                      {% node('whenever', 'guard', 'body') %}
      | "do" agent "watching" constraint                     {% node('watching', 'body', 'guard') %}
      | "time" agent "on" constraint                         {% node('time', 'body', 'guard') %}
      | "with" binder equals term "do" unit                  {% build.withValue %}

# ntcc.
form -> "unless" guards "next" unit                          {% node('unless', 'guards', 'body') %}
      | "!" delays:? unit                                    {% node('always', 'delays', 'body') %}
      | "*" delays:? unit                                    {% node('eventually', 'delays', 'body') %}

hider -> "local"

# A constraint that needs no tell(…). A bare token reads as a call, and `X<-1` as a function call.
bare -> truth | negation | membership | stated
stated -> term plainRelation term                            {% node('comparison', 'left', 'relation', 'right') %}

hidden -> variable
        | %name                                              {% node('variable', 'name') %}
guards -> constraint                                         {% build.array %}
        | "{" separated[constraint, ";"] "}"                 {% build.part %}
delays -> "[" term "," term "]"                              {% build.delays %}
