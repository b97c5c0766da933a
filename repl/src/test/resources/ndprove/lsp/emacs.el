;; Opens a file as a user would, and prints its diagnostics.
(setq eglot-sync-connect 60)
(find-file "Sample.agda")
(run-hooks 'post-command-hook)
(let ((tries 600))
  (while (and (> (setq tries (1- tries)) 0) (not (flymake-diagnostics)))
    (flymake-start)
    (accept-process-output nil 0.1)))
(dolist (found (flymake-diagnostics))
  (message "line %d: %s"
           (line-number-at-pos (flymake-diagnostic-beg found))
           (flymake-diagnostic-text found)))
