CALL () { MATCH (node:Activation) RETURN count(node) AS activations }
CALL () { MATCH (node:Cascade) RETURN count(node) AS cascades }
CALL () { MATCH (node:PendingActivation) RETURN count(node) AS pendingActivations }
CALL () { MATCH (node:PendingCascade) RETURN count(node) AS pendingCascades }
CALL () { MATCH (node:RetiredResult) RETURN count(node) AS retired }
CALL () { MATCH (node:CascadeState) RETURN count(node) AS states }
RETURN activations + cascades + pendingActivations + pendingCascades + retired + states AS nodes, cascades
