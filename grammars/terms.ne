# Terms and constraints, which every language shares.
#
# How to read these grammars:
# - "text" is a token in its ASCII spelling, and %class is any token of that class. A %word is any
#   lower-case name, and a %name is one that the language does not reserve.
# - An action gets the values of all symbols but the "texts". node('kind', 'a', 'b') makes a syntax
#   tree with those values as its fields a and b. The other actions are in lib/syntax/parser/build.ts.
# - A rule with no action has the value of its last symbol.
# - A keyword is a %word too. Where it can be read both ways, as in `not (X) = 1`, the keyword wins.

@lexer tokens

separated[ITEM, BY] -> $ITEM ($BY $ITEM):*                   {% build.prepend %}

# Terms, loosest first.

term    -> term additive product                             {% node('binary', 'left', 'operator', 'right') %}
         | product
product -> product multiplicative factor                     {% node('binary', 'left', 'operator', 'right') %}
         | factor
factor  -> "-" factor                                        {% build.negative %}
         | primary
primary -> leaf | list
         | %word "(" terms ")"                               {% node('application', 'name', 'args') %}
         | "(" term ")"                                      {% build.group %}
list    -> "[" terms ("|" term):? "]"                        {% node('list', 'items', 'tail') %}
terms   -> separated[term, ","]

leaf     -> number | atom | variable | wildcard
          | %quoted                                          {% build.quoted %}
          | "[" "]"                                          {% build.emptyList %}
number   -> %number                                          {% node('number', 'value') %}
atom     -> %word                                            {% node('atom', 'name') %}
variable -> %variable                                        {% node('variable', 'name') %}
wildcard -> "_"                                              {% node('wildcard') %}

# A binder makes a variable of a lower-case name too.
binder -> variable
        | %word                                              {% node('variable', 'name') %}

additive       -> "+" | "-"
multiplicative -> "*" | "/" | "div" | "mod"

# Constraints, loosest first.

constraint  -> conjunction ("or" conjunction):+              {% build.disjunction %}
             | conjunction
conjunction -> literal ("and" literal):+                     {% build.conjunction %}
             | literal
literal     -> negation | truth | comparison | membership | token
             | "(" constraint ")"                            {% build.group %}

negation   -> "not" literal                                  {% node('negation', 'operand') %}
truth      -> "true"                                         {% build.truth(true) %}
            | "tt"                                           {% build.truth(true) %}
            | "false"                                        {% build.truth(false) %}
comparison -> term relation term                             {% node('comparison', 'left', 'relation', 'right') %}
membership -> term "in" domain                               {% node('membership', 'term', 'domain') %}
token      -> %word arguments                                {% build.token %}

arguments -> null                                            {% build.array %}
           | "(" ")"                                         {% build.array %}
           | "(" terms ")"                                   {% build.part %}

domain -> term ".." term                                     {% node('range', 'low', 'high') %}
        | "{" terms "}"                                      {% node('set', 'values') %}

# The lexer splits `<-` into the tokens "<(-)" and "-", so that `X<-1` can be read as `X < -1`.
relation      -> plainRelation
               | "<(-)"                                      {% () => '<' %}
plainRelation -> equals | "!=" | "<" | "<=" | ">" | ">="
equals        -> "="
               | "is"                                        {% () => '=' %}

# A line of input.
constraints -> separated[constraint, ","]
             | null                                          {% build.array %}
