# The expressions of functions, timed agents and rewrite rules, loosest first.

@include "terms.ne"

expression  -> "if" expression "then" expression "else" expression
                 {% node('if', 'condition', 'then', 'otherwise') %}
             | "let" binder equals expression "in" expression
                 {% build.letIn %}
             | either "fby" expression                       {% build.followedBy %}
             | either
either      -> either disjunctive both                       {% node('binary', 'left', 'operator', 'right') %}
             | both
both        -> both conjunctive denial                       {% node('binary', 'left', 'operator', 'right') %}
             | denial
denial      -> "not" denial                                  {% build.unary('not') %}
             | test
test        -> compared | sum
compared    -> sum relation sum                              {% node('binary', 'left', 'operator', 'right') %}
sum         -> sum additive summand                          {% node('binary', 'left', 'operator', 'right') %}
             | summand
summand     -> summand multiplicative signed                 {% node('binary', 'left', 'operator', 'right') %}
             | signed
signed      -> "-" signed                                    {% build.negative %}
             | "!" signed                                    {% build.unary('!') %}
             | operand
operand     -> leaf | application | fold
             | variable "(" expressions ")"                  {% node('invocation', 'callee', 'args') %}
             | "[" expressions ("|" expression):? "]"        {% node('list', 'items', 'tail') %}
             | "(" expression ")"                            {% build.group %}
application -> %word "(" expressions:? ")"                   {% build.application %}
expressions -> separated[expression, ","]

disjunctive -> "or" | "xor"
conjunctive -> "and"

# The interval fold.

fold -> "fold" "(" operator "," expression "," interval "," expression ")"
          {% node('fold', 'operator', 'initial', 'interval', 'operand') %}
      | derived "(" interval "," expression ")"              {% node('derived-fold', 'name', 'interval', 'operand') %}
      | ("duration") "(" interval ")"                        {% node('derived-fold', 'name', 'interval') %}

derived  -> "always" | "eventually" | "count" | "sum" | "list" | "mean" | "minimum" | "maximum"
operator -> atom | variable
          | ("+" | "*" | "and" | "or")                       {% node('atom', 'name') %}

interval -> bracket bound ".." bound bracket                 {% build.interval %}
bracket  -> "[" | "]"
bound    -> "start"                                          {% node('start') %}
          | "now"                                            {% node('now') %}
          | "-" count clock                                  {% node('ago', 'count', 'clock') %}
clock    -> atom | variable | application

# Something follows a count with no sign between them, so a compound one needs parentheses.
count -> number | atom | variable
       | "(" term ")"                                        {% build.group %}
