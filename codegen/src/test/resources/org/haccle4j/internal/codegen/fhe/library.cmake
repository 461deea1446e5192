target_compile_options(roles PRIVATE -O0 -Wall -Wextra -Werror -D_GLIBCXX_ASSERTIONS)
