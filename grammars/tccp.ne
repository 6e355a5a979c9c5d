# tccp: de Boer, Gabbrielli and Meo's timed concurrent constraint language.

@include "agents.ne"

guarded -> "ask" "(" constraint ")" "->" unit                {% build.branch %}

form -> "stop"                                               {% node('skip') %}
      | "now" constraint "then" agent "else" unit            {% node('now', 'guard', 'then', 'otherwise') %}
      | "push" "(" term "," term ")"                         {% node('push', 'stream', 'value') %}
