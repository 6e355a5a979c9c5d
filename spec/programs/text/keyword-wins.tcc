% `skip` and `abort` could be tokens here, but are agents. Inside `tell` they are tokens.
tell(abort) || skip || next abort.
% expect: abort => aborted
