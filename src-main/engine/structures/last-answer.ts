/** The same pure function, which is not run again for the same arguments as last time. One command asks many times. */
export function keepingLastAnswer<First, Second, Answer extends string | number>(
  compute: (first: First, second: Second) => Answer,
): (first: First, second: Second) => Answer {
  let lastFirst: First
  let lastSecond: Second
  let answer: Answer | undefined
  return (first, second) => {
    if (answer !== undefined && first === lastFirst && second === lastSecond) return answer
    answer = compute(first, second)
    lastFirst = first
    lastSecond = second
    return answer
  }
}
